package lang

import "strings"

// Passage is whole lines of a script: statements, after the comments that stand on lines of their own before them.
type Passage struct {
	Comment string  // those lines, with their # and the empty lines between them
	Code    *Source // one statement, or several that share a line; nil after the last
}

// Passages cuts a script so that running the code of each in turn is running the script. From a fault in its delimiters
// or characters on, the rest is one passage.
func Passages(source *Source) []Passage {
	var passages []Passage
	text, done, lines := source.Text, 0, source.LinesBefore
	s := scanner{source: source}
	for done < len(text) {
		start := done
		for line := range strings.Lines(text[done:]) {
			if rest := strings.TrimLeftFunc(line, isBlank); rest != "" && rest[0] != '#' && rest[0] != '\n' {
				break
			}
			start += len(line)
		}
		p := Passage{Comment: text[done:start]}
		if done == 0 && strings.HasPrefix(text, "#!") {
			_, p.Comment, _ = strings.Cut(p.Comment, "\n")
		}
		end := s.lineOfStatements(start)
		if lines += strings.Count(text[done:start], "\n"); start < end {
			p.Code = &Source{Name: source.Name, Text: text[start:end], LinesBefore: lines}
		}
		passages, done, lines = append(passages, p), end, lines+strings.Count(text[start:end], "\n")
	}
	return passages
}

// lineOfStatements returns the end of the first line, from start on, at which no statement is open.
func (s *scanner) lineOfStatements(start int) int {
	text := s.source.Text
	for s.at = start; ; {
		if err := s.statement(func() error { return nil }); err != nil {
			return len(text)
		}
		rest := strings.TrimLeftFunc(text[s.at:], func(r rune) bool { return r == ';' || isBlank(r) })
		if rest == "" || rest[0] == '\n' || rest[0] == '#' {
			_, after, _ := strings.Cut(rest, "\n")
			return len(text) - len(after)
		}
	}
}
