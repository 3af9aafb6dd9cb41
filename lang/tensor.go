package lang

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// cutting is a way to cut the words of scripts into indices.
type cutting struct {
	digits  int  // the longest suffix with which a whole word is one index
	greek   bool // mu is one index
	indexed bool // a1b2 is two, as a1a2 always is
	marked  bool // brackets, bars and semicolons may stand among the indices
	rank    int  // the number of indices that is due, if they may be marked
}

// cuttings returns them in the order in which they are tried, for a text of some length.
func cuttings(size int) [3]cutting {
	return [...]cutting{{digits: shortSuffix, greek: true}, {digits: shortSuffix}, {digits: size, greek: true, indexed: true}}
}

// shortSuffix is the most digits of an index that cannot be taken for four indices.
const shortSuffix = 2

// readTensor reads R with its scripts at the start of s, as in R_{abcd}, R^a_{bcd} or {R^{ab}}_{cd}. The length is 0 if this
// is no tensor but a name such as R_1 or a power such as R^2 or R^{n}. The first cutting that gives two or four indices wins.
func readTensor(s string) (e *Tensor, size int) {
	if !strings.HasPrefix(strings.TrimLeft(s[:min(len(s), 8)], "{"), "R") {
		return nil, 0
	}
	var first []Index
	for _, cut := range cuttings(len(s)) {
		indices, n := cut.readScripts(s, strings.IndexByte(s, 'R')+1)
		if len(indices) == 2 || len(indices) == 4 {
			return &Tensor{Name: "R", Indices: indices, Remark: remarkOn(s[:n], indices)}, n
		} else if size == 0 {
			first, size = indices, n
		}
	}
	return &Tensor{Name: "R", Indices: first}, size
}

var likeTwoIndices = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{\pL[0-9]\pL[0-9]\}`) })

// remarkOn names the other reading of a tensor that has one.
func remarkOn(text string, indices []Index) string {
	a, b := indices[0], indices[1]
	switch {
	case len(indices) == 2 && a.Upper && b.Upper && isDigit(a.Name[0]) && text == "R^{"+a.Name+b.Name+"}" && IsNumeral(a.Name+b.Name):
		return fmt.Sprintf("%s is the Ricci tensor with the indices %s and %s; the power of the scalar curvature is R^%[2]s%[3]s", text, a.Name, b.Name)
	case len(indices) == 2 && !a.Upper && b.Upper && IsNumeral(a.Name+b.Name) && !strings.Contains(text, "{}"):
		return fmt.Sprintf("%s is the Ricci tensor with the indices %s and %s; a power of the name R_%[2]s is (R_%[2]s)^%[3]s", text, a.Name, b.Name)
	case len(indices) == 4 && strings.ContainsAny(text, "0123456789") && likeTwoIndices().MatchString(text):
		return fmt.Sprintf("%s has four indices; a space makes two, as in R_{%s%s %s%s}", text, a.Name, b.Name, indices[2].Name, indices[3].Name)
	}
	return ""
}

func hasRemarks(tensors []*Tensor) bool {
	return slices.ContainsFunc(tensors, func(e *Tensor) bool { return e.Remark != "" })
}

// dropSettledRemarks takes the remark off each tensor whose indices all stand on others that have none, as in R_{12} R^{12}.
func dropSettledRemarks(tensors []*Tensor) {
	if !hasRemarks(tensors) {
		return
	}
	sure := map[string]bool{}
	for _, e := range tensors {
		for _, index := range e.Indices {
			sure[index.Name] = sure[index.Name] || e.Remark == ""
		}
	}
	for _, e := range tensors {
		if !slices.ContainsFunc(e.Indices, func(index Index) bool { return !sure[index.Name] }) {
			e.Remark = ""
		}
	}
}

// script is a row of indices, cut into runs at the gaps that leave room for the other row. A first run that is empty is a
// gap at the start.
type script [][]Index

func (row script) indented() bool { return len(row) > 1 && len(row[0]) == 0 }

// stacked returns the indices of two scripts that stand above each other. They take turns if just one starts with a gap.
func stacked(a, b script) (indices []Index) {
	if a.indented() == b.indented() {
		return slices.Concat(slices.Concat(a, b)...)
	} else if a.indented() {
		a, b = b, a
	}
	for b = b[1:]; len(a)+len(b) > 0; a, b = b, a[min(len(a), 1):] {
		indices = append(indices, slices.Concat(a[:min(len(a), 1)]...)...)
	}
	return indices
}

// readScripts reads those after the name at the start of s, which ends at the given offset and may stand in braces.
func (cut cutting) readScripts(s string, end int) (indices []Index, size int) {
	open := len(s) - len(strings.TrimLeft(s, "{"))
	if count, n := plainScripts(s[end:], nil); count > 1 && open == 0 {
		indices = make([]Index, count)
		plainScripts(s[end:], indices)
		return indices, end + n
	}
	size = end
	var above script // the last script, if the next may stand above or below it
	for braced := open > 0; ; {
		rest, closes := s[size:], 0
		if open > 0 && strings.HasPrefix(rest, "}") {
			rest, closes = rest[1:], 1
		}
		rest = strings.TrimPrefix(strings.TrimPrefix(rest, "{}"), `\,`)
		row, n := cut.readScript(rest)
		names := slices.Concat(row...)
		// A last raised numeral is an exponent, unless it is needed to complete the indices.
		complete := len(indices)%2 == 0
		if cut.marked && n > 0 {
			complete = rest[1] != '{' || len(indices) >= cut.rank
		}
		if n == 0 || len(names) == 1 && names[0].Upper && IsNumeral(names[0].Name) && !names[0].IsMarked() && complete &&
			!strings.HasPrefix(strings.TrimPrefix(strings.TrimPrefix(rest[n:], "}"), "{}"), "_") {
			if open > 0 || len(indices) == 0 || !cut.marked && !isTensor(indices, braced, s[size:]) {
				return nil, 0
			}
			return indices, size
		}
		if above != nil && len(rest) == len(s[size:]) {
			indices, above = append(indices[:len(indices)-len(slices.Concat(above...))], stacked(above, row)...), nil
		} else {
			indices, above = append(indices, names...), row
		}
		size, open, braced = len(s)-len(rest)+n, open-closes, braced || rest[1] == '{'
	}
}

// plainScripts counts the indices at the start of s, and fills them in if there is room, provided that all are Latin letters in braces.
// Every cutting reads those alike.
func plainScripts(s string, indices []Index) (count, size int) {
	for rest := s; ; rest = strings.TrimPrefix(s[size:], "{}") {
		n := 2
		for n < len(rest) && isLetterByte(rest[n]) {
			n++
		}
		if n == 2 || n == len(rest) || rest[0] != '_' && rest[0] != '^' || rest[1] != '{' || rest[n] != '}' || n > 3 && IsGreekName(rest[2:n]) {
			if size < len(s) && strings.IndexByte(`_^{\`, s[size]) >= 0 {
				return 0, 0
			}
			return count, size
		}
		for i := 2; i < n; i, count = i+1, count+1 {
			if indices != nil {
				indices[count] = Index{Name: rest[i : i+1], Upper: rest[0] == '^'}
			}
		}
		size = len(s) - len(rest) + n + 1
	}
}

// isPlainTensor reports whether s is one letter with such scripts.
func isPlainTensor(s string) bool {
	_, n := plainScripts(s[1:], nil)
	return 1+n == len(s)
}

// tensorSize returns the length that [readTensor] does.
func tensorSize(s string) int {
	if scripts, ok := strings.CutPrefix(s, "R"); ok {
		if count, n := plainScripts(scripts, nil); count > 1 {
			return 1 + n
		} else if !strings.HasPrefix(scripts, "{") && !strings.HasPrefix(scripts, `\`) && !startsScript(scripts) {
			return 0
		}
	}
	_, n := readTensor(s)
	return n
}

// isTensor tells scripts from a power, and from a name such as R_a_b.
func isTensor(indices []Index, braced bool, after string) bool {
	if len(indices) == 1 && (indices[0].Upper || !braced) {
		return false
	}
	return braced || (indices[0].Upper || indices[len(indices)-1].Upper) && (after == "" || !isWordByte(after[0]))
}

// readScript reads _ or ^ with one character, or with the indices in braces.
func (cut cutting) readScript(s string) (row script, size int) {
	if len(s) < 2 || s[0] != '_' && s[0] != '^' {
		return nil, 0
	}
	upper := s[0] == '^'
	if s[1] != '{' {
		if r, n := greekLetter(s[1:]); n > 0 {
			return script{{{Name: string(r), Upper: upper}}}, 1 + n
		}
		_, n := utf8.DecodeRuneInString(s[1:])
		if word, m := readWord(s[1 : 1+n]); m > 0 && word != "_" && word != "'" {
			return script{{{Name: word, Upper: upper}}}, 1 + m
		}
		return nil, 0
	}
	row = script{nil}
	var marks string // that wait for an index
	var latest *Index
	add := func(name string) {
		last := &row[len(row)-1]
		*last, marks = append(*last, Index{Name: name, Upper: upper, Before: marks}), ""
		latest = &(*last)[len(*last)-1]
	}
	for size = 2; size < len(s) && s[size] != '}'; {
		last := &row[len(row)-1]
		if word, n := readWord(s[size:]); n > 0 {
			for _, name := range cut.split(word) {
				add(name)
			}
			size += n
		} else if word, n := styledWord(s[size:]); n > 0 && s[size] == '\\' {
			add(word)
			size += n
		} else if mark, n := readMark(s[size:]); n > 0 && cut.marked {
			if size += n; latest != nil && (mark == ")" || mark == "]") {
				latest.After, marks = latest.After+marks+mark, ""
			} else {
				marks += mark
			}
		} else if wide, n := readGap(s[size:], len(row[0]) == 0); n > 0 {
			if size += n; wide && (len(*last) > 0 || len(row) == 1) {
				row = append(row, nil)
			}
		} else {
			return nil, 0
		}
	}
	if size == len(s) || marks != "" && (latest == nil || marks != "|") {
		return nil, 0
	} else if latest != nil {
		latest.After += marks
	}
	return row, size + 1
}

// readMark reads a bracket, a bar or a semicolon among indices.
func readMark(s string) (mark string, size int) {
	if name := command(s); name == "vert" || name == "mid" {
		return "|", len(name) + 1
	} else if strings.IndexByte("()[]|;", s[0]) >= 0 {
		return s[:1], 1
	}
	return "", 0
}

// readGap reads a space between indices. A wide one leaves room for the other row, as any that LaTeX shows does at the start.
func readGap(s string, atStart bool) (wide bool, size int) {
	r, n := utf8.DecodeRuneInString(s)
	switch name := command(s); {
	case isBlank(r):
		return false, n
	case r == '~':
		return true, 1
	case name == "!", strings.HasPrefix(s, "{}"):
		return false, 2
	case (name == "phantom" || name == "hphantom") && strings.HasPrefix(s[len(name)+1:], "{"):
		if _, n = readLaTeXProse(s[len(name)+1:]); n > 0 {
			return true, len(name) + 1 + n
		}
	case slices.Contains(spacingCommands, name):
		return atStart || name == " " || strings.HasSuffix(name, "quad"), len(name) + 1
	}
	return false, 0
}

var indexedLetter = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\pL_?[0-9]{1,2}`) })

// IndexedLetters cuts a word such as a1a2 or d_1d_2 into its letters with their numbers. It returns nil for any other.
func IndexedLetters(word string) []string {
	if len(word) < 4 || !isDigit(word[len(word)-1]) {
		return nil
	}
	names := indexedLetter().FindAllString(word, -1)
	if len(names) < 2 || strings.Join(names, "") != word {
		return nil
	}
	for i, name := range names {
		names[i] = strings.Replace(name, "_", "", 1)
	}
	return names
}

func (cut cutting) split(word string) []string {
	if cut.greek && len(word) > 1 && IsGreekName(word) {
		return []string{word}
	}
	if names := IndexedLetters(word); names != nil && (cut.indexed || strings.Contains(word, "_") || FirstCharacter(names[0]) == FirstCharacter(names[1])) {
		return names
	}
	return splitIndices(word, cut.digits)
}

// SplitIndices cuts a word into indices. A letter with a numeric suffix, such as i10 or i_1, is one index if it is the
// whole word; otherwise each character is one.
func SplitIndices(word string) []string { return splitIndices(word, shortSuffix) }

func splitIndices(word string, digits int) []string {
	first := FirstCharacter(word)
	if suffix := strings.TrimPrefix(word[len(first):], "_"); !isDigit(word[0]) && IsNumeral(suffix) && len(suffix) <= digits {
		return []string{first + suffix}
	}
	var names []string
	for word != "" {
		first = FirstCharacter(word)
		names, word = append(names, first), word[len(first):]
	}
	return names
}
