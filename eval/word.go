package eval

import (
	"regexp"
	"strings"

	"alg/lang"
)

// name returns the value of a word as a whole, or nil if it is neither a numeral nor a known name.
func (t *thread) name(w *lang.Word, env *scope) (value, error) {
	if lang.IsNumeral(w.Text) {
		n, err := t.numeral(w.Text)
		n.word = w.Text
		return n, err
	}
	v := t.known(w.Text, env)
	if u, ok := v.(unknown); ok {
		return t.eval(u.Word, nil)
	}
	if v == nil && (w.Text == "true" || w.Text == "false") {
		return truth(w.Text == "true"), nil
	}
	if f := t.table.functions[w.Text]; v == nil && f != nil {
		return f, nil
	}
	if r, ok := v.(rational); ok && r.IsZero() && t.variable(w.Text, env) == nil {
		if s, ok := t.space.(wary); ok {
			s.doubtNumbers(t, w)
		}
	}
	return v, nil
}

// known returns the value of a variable or of an element of the space, or nil.
func (t *thread) known(name string, env *scope) value {
	if v := t.variable(name, env); v != nil {
		return v
	}
	if v := t.space.element(name); v != nil {
		return v
	}
	if other := respelt(name); other != "" && !isPointed(t.space) {
		return t.space.element(other)
	}
	return nil
}

func isPointed(s space) bool {
	_, ok := s.(pointed)
	return ok
}

// respelt returns x_1 for x1 and x1 for x_1, which LaTeX does not tell apart, and "" for a name without such a suffix.
func respelt(name string) string {
	stem, digits, primes := cutName(name)
	if digits == "" || stem == "" || stem == "_" {
		return ""
	}
	if bare, had := strings.CutSuffix(stem, "_"); had {
		return bare + digits + primes
	}
	return stem + "_" + digits + primes
}

// function returns what a name means before parentheses, if that can be called.
func (t *thread) function(name string, env *scope) callable {
	if v := t.known(name, env); v != nil {
		f, _ := v.(callable)
		return f
	}
	if f := t.table.functions[name]; f != nil {
		return f
	}
	return nil
}

func leadingDigits(word string) string {
	return word[:len(word)-len(strings.TrimLeft(word, "0123456789"))]
}

// split returns a word as a numeral and known names, or as itself if it is one. If beforeArguments is set, the last name
// may be a function.
func (t *thread) split(w *lang.Word, env *scope, beforeArguments bool) ([]lang.Expr, error) {
	if v, err := t.name(w, env); v != nil || err != nil || w.Points && isPointed(t.space) {
		return []lang.Expr{w}, err
	} else if _, vectors := t.space.(declarable); w.Points && vectors {
		return []lang.Expr{w}, nil
	}
	if g, ok := t.space.(pointed); ok {
		if points := g.pointWord(t, w, env); points != nil {
			return points, nil
		}
	}
	digits := leadingDigits(w.Text)
	isName := func(piece string, last bool) bool {
		if t.run.Err() != nil {
			return false
		} else if last && beforeArguments && t.function(piece, env) != nil {
			return true
		}
		v := t.known(piece, env)
		_, isFunction := v.(callable)
		return v != nil && !isFunction && (piece != "_" || len(w.Text) == len(digits)+1)
	}
	ways := segmentations(w.Text[len(digits):], isName)
	short, abbreviates := t.space.(abbreviating)
	if abbreviates && len(ways) == 0 {
		ways = segmentations(w.Text[len(digits):], func(piece string, last bool) bool {
			return isName(piece, last) || short.abbreviation(piece, w.Pos) != nil
		})
	}
	if err := t.run.Err(); err != nil {
		return nil, err
	}
	switch len(ways) {
	case 0:
		if w.Text[len(digits):] == "R" && t.known("R", env) == nil {
			return afterDigits(w.Pos, digits, &lang.Tensor{Pos: w.Pos, Name: "R"}), nil
		}
		if scientific.MatchString(w.Text) {
			if letter := w.Text[len(digits):][:1]; t.known(letter+"1", env) != nil {
				t.doubt(w.Pos, "%s is no name here, so %s is a number, with a power of ten", w.Text[len(digits):], w.Text)
			}
			return []lang.Expr{&lang.Number{Pos: w.Pos, Numerator: w.Text}}, nil
		}
		return nil, t.unknownName(w, env, beforeArguments)
	case 2:
		return nil, lang.Errorf(w.Pos, "%s can be read as %s or as %s", w.Text, digits+strings.Join(ways[0], "*"), digits+strings.Join(ways[1], "*")).
			WithHint(`write "*" between the factors`)
	}
	var pieces []lang.Expr
	if digits != "" {
		pieces = append(pieces, &lang.Word{Pos: w.Pos, Text: digits})
	}
	for i, piece := range ways[0] {
		name := &lang.Word{Pos: w.Pos, Text: piece}
		if i == 0 {
			name.Tilde = w.Tilde
		}
		if pieces = append(pieces, name); !isName(piece, i == len(ways[0])-1) {
			pieces[len(pieces)-1] = short.abbreviation(piece, w.Pos)
			t.doubtAbbreviation(w, piece, env)
		}
	}
	return pieces, nil
}

// doubtAbbreviation warns of x3 as a power where x1 is a name, and of 2e3 as one where it may be a number.
func (t *thread) doubtAbbreviation(w *lang.Word, piece string, env *scope) {
	stem, digits, _ := cutName(piece)
	if scientific.MatchString(w.Text) || t.known(stem+"1", env) != nil || t.known(stem+"2", env) != nil {
		t.doubt(w.Pos, "%s is no name here, and is read as %s^%s", piece, stem, digits)
	}
}

var scientific = regexp.MustCompile(`^[0-9]+(\.[0-9]+)?[eE][0-9]+$`)

// withExponentOfTen returns 2.5e3 as one number, given its two parts, or nil if they are anything else.
func withExponentOfTen(before lang.Expr, w *lang.Word) lang.Expr {
	n, ok := before.(*lang.Number)
	if !ok || n.Denominator != "" || n.Offset+len(n.Numerator) != w.Offset || !scientific.MatchString(n.Numerator+w.Text) {
		return nil
	}
	return &lang.Number{Pos: n.Pos, Numerator: n.Numerator + w.Text}
}

// afterDigits returns a factor with the numeral, if any, that was written into its word.
func afterDigits(pos lang.Pos, digits string, factor lang.Expr) []lang.Expr {
	if digits == "" {
		return []lang.Expr{factor}
	}
	return []lang.Expr{&lang.Word{Pos: pos, Text: digits}, factor}
}

// longestName bounds the pieces into which a word is split.
const longestName = 200

// segmentations returns up to two ways to cut a word into pieces that are known.
func segmentations(word string, known func(piece string, last bool) bool) [][]string {
	type way struct {
		piece string
		rest  *way
	}
	ways := make([][]*way, len(word)+1) // of word[i:]
	ways[len(word)] = []*way{nil}
	for i := len(word) - 1; i >= 0; i-- {
		for j := min(i+longestName, len(word)); j > i && len(ways[i]) < 2; j-- {
			if len(ways[j]) > 0 && known(word[i:j], j == len(word)) {
				for _, rest := range ways[j] {
					ways[i] = append(ways[i], &way{word[i:j], rest})
				}
			}
		}
	}
	all := make([][]string, min(len(ways[0]), 2))
	for k := range all {
		for w := ways[0][k]; w != nil; w = w.rest {
			all[k] = append(all[k], w.piece)
		}
	}
	return all
}
