package browser

import (
	"slices"
	"strings"

	"alg/lang"
	"alg/repl/internal/prose"
)

// cell is a piece of a script. The texts of the cells, with empty lines between them, are the script again.
type cell struct {
	Kind string `json:"kind"` // prose, code or exercise
	Text string `json:"text"`

	// What a student has done at an exercise.
	Answer string `json:"answer,omitempty"`
	Passed bool   `json:"passed,omitempty"`
}

// cellsOf cuts a script at its comments and empty lines. An exercise has its question, hints, model answer and conditions.
func cellsOf(source *lang.Source) (cells []cell) {
	add := func(kind, text string) {
		if strings.TrimSpace(text) != "" {
			cells = append(cells, cell{Kind: kind, Text: text})
		}
	}
	for _, p := range lang.Passages(source) {
		var last cell
		if len(cells) > 0 {
			last = cells[len(cells)-1]
		}
		switch {
		case prose.IsExercise(p):
			before, question := cutQuestion(p.Comment)
			add("prose", before)
			add("exercise", question+p.Code.Text)
		case last.Kind == "exercise" && prose.IsCondition(p), last.Kind == "code" && p.Comment == "" && p.Code != nil:
			cells[len(cells)-1].Text += p.Code.Text
		default:
			if add("prose", p.Comment); p.Code != nil {
				add("code", p.Code.Text)
			}
		}
	}
	for i := range cells {
		cells[i].Text = strings.Trim(cells[i].Text, "\n")
	}
	return cells
}

// cutQuestion parts a comment where its last exercise begins.
func cutQuestion(comment string) (before, question string) {
	lines := slices.Collect(strings.Lines(comment))
	for i, line := range slices.Backward(lines) {
		if blocks := prose.Read(line); len(blocks) > 0 && blocks[0].Kind == prose.Exercise {
			return strings.Join(lines[:i], ""), strings.Join(lines[i:], "")
		}
	}
	return "", comment
}
