package grading

import (
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"alg/repl/internal/display"
)

// printable keeps a student's text from steering a terminal, or from starting a row of its own.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			return ' '
		}
		return r
	}, text)
}

// rows returns the head and a row for each paper: its name, its marks, and how many are right of how many.
func rows(papers []*paper) [][]string {
	head := []string{"file"}
	for i := range papers[0].marks {
		head = append(head, strconv.Itoa(i+1))
	}
	all := [][]string{append(head, "right", "of")}
	for _, p := range papers {
		row, score := []string{printable(p.name)}, 0
		for _, m := range p.marks {
			if row = append(row, string(m)); m == right {
				score++
			}
		}
		all = append(all, append(row, strconv.Itoa(score), strconv.Itoa(len(p.marks))))
	}
	return all
}

// longestRemark is in characters.
const longestRemark = 300

func (p *paper) notes() []string {
	notes := make([]string, len(p.remarks))
	for i, remark := range p.remarks {
		if notes[i] = printable(remark); len([]rune(notes[i])) > longestRemark {
			notes[i] = string([]rune(notes[i])[:longestRemark]) + "..."
		}
	}
	return notes
}

func writeTable(w io.Writer, papers []*paper) error {
	var b strings.Builder
	b.WriteString(strings.Join(display.Columns(rows(papers)), "\n") + "\n")
	for _, p := range papers {
		if len(p.remarks) > 0 {
			fmt.Fprintf(&b, "\n%s\n  %s\n", printable(p.name), strings.Join(p.notes(), "\n  "))
		}
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// writeCSV begins with the mark by which Excel knows UTF-8. An apostrophe goes before whatever a spreadsheet would take for a
// formula: at the start of a cell, or after a semicolon, at which some cut cells.
func writeCSV(w io.Writer, papers []*paper) error {
	formula := regexp.MustCompile(`(^|;)([\pZ"]*[-=+@＝＋－＠])`)
	all := rows(papers)
	all[0] = append(all[0], "remarks")
	for i, p := range papers {
		all[i+1][0] = formula.ReplaceAllString(all[i+1][0], "$1'$2")
		all[i+1] = append(all[i+1], formula.ReplaceAllString(strings.Join(p.notes(), " | "), "$1'$2"))
	}
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	return out.WriteAll(all)
}
