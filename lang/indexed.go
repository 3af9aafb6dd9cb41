package lang

import (
	"slices"
	"strings"
)

// This file scans the tensors other than a plain R: those of a space of tensors, derivatives, and indices with brackets or a semicolon.

// The names of the factors that differentiate the next one.
const (
	Nabla = "∇"
	Box   = "□"
)

// anyRank is that of a tensor whose number of indices is not known.
const anyRank = -1

// standardTensors are those that "use tensors" brings, with their ranks.
var standardTensors = map[string]int{"g": 2, "δ": 2, "G": 2, "C": 4}

// rank returns the number of indices of a tensor that is known, also from the statement so far.
func (s *scanner) rank(name string) (int, bool) {
	if rank, known := s.declared[name]; known || s.rankOf == nil {
		return rank, known
	}
	return s.rankOf(name)
}

func (s *scanner) amongTensors() bool {
	_, known := s.rank("g")
	return known
}

func (s *scanner) declare(name string, rank int) {
	if s.declared == nil {
		s.declared = map[string]int{}
	}
	s.declared[name] = rank
}

func (s *scanner) knows(word string) bool { return s.isName != nil && s.isName(word) }

// declaringTensors reports whether the name of a new tensor is due.
func (s *scanner) declaringTensors() bool {
	return !s.atStart() && isMark(s.tokens.at(s.first), "tensor") && (s.tokens.len == s.first+1 || isMark(s.last, ","))
}

// written is a name with scripts, as it may be read.
type written struct {
	*Tensor
	text, scripts string
}

// readIndexed reads the scripts after a name that ends at an offset of s. It takes the first cutting that gives the rank, or else the first.
func readIndexed(s, name string, end, rank int) (first written) {
	for _, cut := range cuttings(len(s)) {
		cut.marked, cut.rank = true, rank
		indices, n := cut.readScripts(s, end)
		if n == 0 {
			continue
		}
		w, own := written{&Tensor{Name: name, Indices: indices}, s[:n], s[end:n]}, len(OwnIndices(indices))
		if own < len(indices) && cut.greek && slices.ContainsFunc(indices, func(i Index) bool { return len(i.Name) == 1 }) &&
			slices.ContainsFunc(indices, func(i Index) bool { return len(i.Name) > 1 && IsGreekName(i.Name) }) {
			continue // the m and u of v_{a;mu}
		}
		if own == rank || rank == anyRank || name == "R" && own <= 2 && own != 1 {
			return w
		} else if first.Tensor == nil {
			first = w
		}
	}
	return first
}

// OwnIndices returns those before a semicolon.
func OwnIndices(indices []Index) []Index {
	if i := slices.IndexFunc(indices, func(i Index) bool { return strings.Contains(i.Before, ";") }); i >= 0 {
		return indices[:i]
	}
	return indices
}

// stem returns the name at the start of s, after any braces, and the offset of the scripts that follow it. That is 0 if there are none.
func stem(s string) (name string, end int) {
	open := len(s) - len(strings.TrimLeft(s, "{"))
	_, size := readWord(s[open:])
	if at := strings.IndexByte(s[open:open+size], '_'); at >= 0 {
		size = at
	}
	if end = open + size; size == 0 || isDigit(s[open]) || !startsScript(s[end:]) {
		return "", 0
	}
	name, _ = readWord(s[open:end])
	return name, end
}

func startsScript(s string) bool {
	s = strings.TrimPrefix(s, "{}")
	return len(s) > 1 && (s[0] == '_' || s[0] == '^')
}

// mayBeIndexed is a quick test of the text after a word, outside a space of tensors.
func mayBeIndexed(after string) bool {
	return strings.IndexByte(after[:min(len(after), 8)], '{') >= 0
}

// isOnlyTensor reports whether scripts have no other reading, as those of a power or of a name such as x_{12} have.
func (s *scanner) isOnlyTensor(w written) bool {
	if strings.Contains(w.scripts, ";") || strings.Contains(w.scripts, "}{}") || strings.Contains(w.scripts, "{}_") || strings.Contains(w.scripts, "{}^") {
		return true
	}
	if w.Name == "R" { // R^{(ab)} may be a power
		power := strings.HasPrefix(w.scripts, "^{(") && strings.Index(w.scripts, ")") == len(w.scripts)-2
		return slices.ContainsFunc(w.Indices, Index.IsMarked) && (!power || !s.knows(w.Indices[0].Name) && !IsNumeral(w.Indices[0].Name))
	}
	_, numbered := subscript(w.scripts)
	return strings.HasPrefix(w.scripts, "_{") && numbered == 0 && !s.knows(w.Name+"_")
}

// fits reports whether the scripts of a known tensor are its indices: G^2 and g_s are a power and a name, and so is v_0 if that is one.
func (s *scanner) fits(w written, rank int, after string) bool {
	switch braced := strings.Contains(w.scripts, "{"); {
	case rank == 0 || !braced && after != "" && isWordByte(after[0]):
		return false
	case len(w.Indices) > 1:
		return true
	case !braced && s.knows(w.Name+"_"+w.Indices[0].Name) && !w.Indices[0].Upper:
		return false
	}
	return rank == 1 || w.Indices[0].Upper && !s.knows(w.Name)
}

// defines reports whether scripts are those of a tensor that is being defined. One letter after a bare _ counts only outside blocks.
func (s *scanner) defines(w written, after string) bool {
	bare := !strings.ContainsAny(w.scripts, "{^")
	return s.atStart() && startsBinding(after) && s.amongTensors() && (!bare || len(s.open) == 0 && len(w.Indices) == 1) &&
		slices.ContainsFunc(w.Indices, func(i Index) bool { return !IsNumeral(i.Name) })
}

// indexed scans a tensor that starts so many digits after the current place, and reports whether there is one.
func (s *scanner) indexed(digits int) (bool, error) {
	rest := s.source.Text[s.at+digits:]
	name, end := stem(rest)
	if end == 0 {
		return false, nil
	}
	rank, known := s.rank(name)
	declaring := s.declaringTensors()
	if name == "R" {
		rank = 4
	} else if !known || declaring {
		rank = anyRank
	}
	w := readIndexed(rest, name, end, rank)
	if w.Tensor == nil {
		if rest[0] != '{' && strings.HasPrefix(rest[end:], "_{") && (rank > 0 || declaring) && !s.knows(name+"_") {
			return true, badScripts(s.pos(s.at+digits+end), rest[end:])
		}
		return false, nil
	}
	switch after := rest[len(w.text):]; {
	case declaring, s.defines(w, after):
		s.declare(name, len(w.Indices))
	case known && s.fits(w, rank, after):
	case !known && name != "R" && s.splitOff(digits, name, end, w):
		return true, nil
	case !s.isOnlyTensor(w):
		return false, nil
	}
	if digits > 0 {
		s.emit(tokenWord, s.source.Text[s.at:][:digits], digits)
	}
	s.emitTensor(w)
	return true, nil
}

// splitOff emits the first letter of a word such as Rg_{ab}, which is no name, and ends in that of a tensor.
func (s *scanner) splitOff(digits int, name string, end int, w written) bool {
	if w.text[0] == '{' || !strings.Contains(w.scripts, "{") || s.knows(name) || !s.amongTensors() {
		return false
	}
	for at := 1; at < end; at++ {
		before, n := readWord(w.text[:at])
		last, m := readWord(w.text[at:end])
		if rank, known := s.rank(last); n+m == end && before+last == name && (last == "R" || known && rank > 0) &&
			len(w.Indices) > 1 || rank == 1 && n+m == end && before+last == name {
			s.emit(tokenWord, s.source.Text[s.at:][:digits]+before, digits+at)
			return true
		}
	}
	return false
}

func (s *scanner) emitTensor(w written) {
	if s.tensors == nil {
		s.tensors, s.spelt = map[int]*Tensor{}, map[string]*Tensor{}
	}
	if same := s.spelt[w.text]; same != nil && same.Name == w.Name && slices.Equal(same.Indices, w.Indices) {
		w.Tensor = same
	} else {
		s.spelt[w.text] = w.Tensor
	}
	s.tensors[s.at] = w.Tensor
	s.emit(tokenTensor, w.text, len(w.text))
}

func badScripts(pos Pos, scripts string) error {
	inside, _, closed := strings.Cut(scripts, "}")
	switch line, _, _ := strings.Cut(inside, "\n"); {
	case !closed || line != inside:
		return Errorf(pos, `these indices have no "}"`)
	case strings.Contains(inside, ","):
		return Errorf(pos, "a comma among indices is a partial derivative, which is no tensor").WithHint(`a covariant derivative is written with ";"`)
	}
	return Errorf(pos, "expected indices").WithHint(`between the braces stand their names, and the signs ( ) [ ] | ;`)
}

// derivative scans ∇ with its indices, or □, whose sign takes so many bytes.
func (s *scanner) derivative(name string, size int) error {
	rest := s.source.Text[s.at:]
	w := written{Tensor: &Tensor{Name: name}, text: rest[:size]}
	if name == Nabla {
		size = len(rest) - len(strings.TrimLeft(rest[size:], " "))
		if w = readIndexed(rest, name, size, 1); w.Tensor == nil || len(OwnIndices(w.Indices)) < len(w.Indices) {
			return Errorf(s.pos(s.at), "∇ needs an index").WithHint("write ∇_a X or ∇^a X; ∇^a ∇_a X is also □X")
		}
	}
	s.emitTensor(w)
	return nil
}
