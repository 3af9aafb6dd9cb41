package display

import (
	"bytes"
	"encoding/json"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/handout"
)

// The fields of these types, and those that writeJSON names, are a public format: add to them, and never rename or remove one.
type (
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

// writeJSON encodes a result in small pieces, so that a long sum is held only as text. It writes them at once, so that a stop leaves no broken line.
func writeJSON(w io.Writer, r eval.Result) error {
	var text bytes.Buffer // it doubles, where a builder would grow by too little
	if err := Plain(0).Write(&text, eval.Result{Value: r.Value, Lines: r.Lines}); err != nil {
		return err
	}
	line := newJSONLine()
	line.text(`{"kind":"`, r.Kind)
	line.text(`,"text":"`, strings.TrimSuffix(text.String(), "\n"))
	line.text(`,"latex":"`, handout.ValueLaTeX(r))
	line.put(`,"terms":[`)
	if r.EachTerm != nil {
		line.terms(r.EachTerm)
	}
	line.put(`],"steps":[`)
	putInside(line, jsonSteps(r.Steps))
	var counts []jsonCount
	for _, c := range r.Counts() {
		counts = append(counts, jsonCount(c))
	}
	if counts != nil {
		line.put(`],"counts":[`)
		putInside(line, counts)
	}
	if line.put("]}\n"); line.err == nil {
		_, line.err = w.Write(slices.Concat(append(line.pieces, line.last)...))
	}
	return line.err
}

// jsonLine is a text in pieces.
type jsonLine struct {
	pieces  [][]byte
	last    []byte // the piece that is being filled
	encoder *json.Encoder
	encoded bytes.Buffer
	err     error
}

const pieceSize = 1 << 15

func newJSONLine() *jsonLine {
	l := &jsonLine{last: make([]byte, 0, 512)}
	l.encoder = json.NewEncoder(&l.encoded)
	l.encoder.SetEscapeHTML(false)
	return l
}

func (l *jsonLine) put(s string) { l.last = append(l.last, s...) }

// putInside adds the encoding of v without its quotes or brackets.
func putInside[T string | []jsonTerm | []jsonStep | []jsonCount](l *jsonLine, v T) {
	if len(v) == 0 || l.err != nil {
		return
	}
	l.encoded.Reset()
	if l.err = l.encoder.Encode(v); l.err == nil {
		l.last = append(l.last, l.encoded.Bytes()[1:l.encoded.Len()-len("]\n")]...)
	}
	if len(l.last) >= pieceSize {
		l.pieces, l.last = append(l.pieces, l.last), nil
	}
}

// text adds what opens a string, and its content, and closes it.
func (l *jsonLine) text(opening, s string) {
	for l.put(opening); s != ""; {
		n := min(len(s), pieceSize)
		for n < len(s) && !utf8.RuneStart(s[n]) {
			n++
		}
		putInside(l, s[:n])
		s = s[n:]
	}
	l.put(`"`)
}

func (l *jsonLine) terms(terms iter.Seq[eval.Term]) {
	var batch []jsonTerm
	for t := range terms {
		if len(batch) == 1<<10 {
			putInside(l, batch)
			l.put(",")
			batch = batch[:0]
		}
		batch = append(batch, jsonTerm{lang.Text(t.Coefficient), lang.Text(t.Monomial)})
	}
	putInside(l, batch)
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
