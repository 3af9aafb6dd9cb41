package display

import (
	"encoding/json"
	"io"
	"strings"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/handout"
)

// The fields of these types are a public format: add to them, and never rename or remove one.
type (
	jsonResult struct {
		Kind   string      `json:"kind"`
		Text   string      `json:"text"`
		LaTeX  string      `json:"latex"`
		Terms  []jsonTerm  `json:"terms"`
		Steps  []jsonStep  `json:"steps"`
		Counts []jsonCount `json:"counts,omitempty"`
	}

	jsonTerm struct {
		Coefficient string `json:"coefficient"`
		Monomial    string `json:"monomial"`
	}

	jsonStep struct {
		Rule   string      `json:"rule"`
		Note   string      `json:"note,omitempty"`
		Using  []string    `json:"using,omitempty"`
		Before string      `json:"before,omitempty"`
		After  string      `json:"after,omitempty"`
		State  []jsonNamed `json:"state,omitempty"`
		Steps  []jsonStep  `json:"steps,omitempty"`
	}

	jsonNamed struct {
		Name   string   `json:"name"`
		Text   string   `json:"text"`
		Marked [][]bool `json:"marked,omitempty"`
	}

	jsonCount struct {
		Rule  string `json:"rule"`
		Steps int    `json:"steps"`
	}
)

func writeJSON(w io.Writer, r eval.Result) error {
	out := jsonResult{Kind: r.Kind, LaTeX: handout.ValueLaTeX(r), Terms: []jsonTerm{}, Steps: jsonSteps(r.Steps)}
	var text strings.Builder
	if err := Plain(0).Write(&text, eval.Result{Value: r.Value, Lines: r.Lines}); err != nil {
		return err
	}
	out.Text = strings.TrimSuffix(text.String(), "\n")
	if r.Terms != nil {
		terms := r.Terms()
		out.Terms = make([]jsonTerm, 0, len(terms))
		for _, t := range terms {
			out.Terms = append(out.Terms, jsonTerm{lang.Text(t.Coefficient), lang.Text(t.Monomial)})
		}
	}
	for _, c := range r.Counts() {
		out.Counts = append(out.Counts, jsonCount(c))
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(out)
}

func jsonSteps(steps []eval.Step) []jsonStep {
	out := make([]jsonStep, len(steps))
	for i, s := range steps {
		out[i] = jsonStep{Rule: s.Rule, Note: s.Note, Steps: jsonSteps(s.Steps)}
		if s.Before != nil {
			out[i].Before, out[i].After = lang.Text(s.Before), lang.Text(s.After)
		}
		for _, identity := range s.Using {
			out[i].Using = append(out[i].Using, lang.Text(identity))
		}
		for _, named := range s.State {
			out[i].State = append(out[i].State, jsonNamed{named.Name, lang.Text(named.Formula), marksOf(named.Formula)})
		}
	}
	return out
}
