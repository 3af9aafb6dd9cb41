package core

import (
	"regexp"
	"strings"

	"alg/lang"
)

// name returns the value of a word as a whole, or nil if it is neither a numeral nor a known name.
func (t *Thread) name(w *lang.Word, env *Scope) (Value, error) {
	if lang.IsNumeral(w.Text) {
		if v := t.numerals[w]; v != nil {
			return v, nil
		}
		n, err := t.numeral(w.Text)
		if n.Word = w.Text; t.numerals != nil && len(t.numerals) < 256 && err == nil {
			t.numerals[w] = n
		}
		return n, err
	}
	v := t.Known(w.Text, env)
	if u, ok := v.(Unknown); ok {
		return t.Eval(u.Word, nil)
	}
	if v == nil && (w.Text == "true" || w.Text == "false") {
		return Truth(w.Text == "true"), nil
	}
	if v == nil {
		if f := t.function(w.Text, env); f != nil {
			return f, nil
		}
	}
	if r, ok := v.(Rational); ok && r.IsZero() && t.Variable(w.Text, env) == nil {
		if s, ok := t.Space.(wary); ok {
			s.DoubtNumbers(t, w)
		}
	}
	return v, nil
}

// subjectsFactor returns what a subject makes of a word or a call that no name explains, or nil.
func (t *Thread) subjectsFactor(e lang.Expr, env *Scope) (lang.Expr, error) {
	for _, s := range t.table.subjects {
		if s.Factor != nil {
			if factor, err := s.Factor(t, e, env); factor != nil || err != nil {
				return factor, err
			}
		}
	}
	return nil, nil
}

// Split returns a word as a numeral and known names, or as itself if it is one. If beforeArguments is set, the last name
// may be a function.
func (t *Thread) Split(w *lang.Word, env *Scope, beforeArguments bool) ([]lang.Expr, error) {
	if v, err := t.name(w, env); v != nil || err != nil || w.Points && namesByDigits(t.Space) {
		return []lang.Expr{w}, err
	} else if w.Points && IsDeclarable(t.Space) {
		return []lang.Expr{w}, nil
	}
	if g, ok := t.Space.(digitNaming); ok {
		if elements := g.ElementsOf(t, w, env); elements != nil {
			return elements, nil
		}
	}
	digits, yielding := LeadingDigits(w.Text), false
	isName := func(piece string, last bool) bool {
		if t.Run.Err() != nil {
			return false
		} else if last && beforeArguments && t.function(piece, env) != nil && (yielding || t.IsReserved(piece) || t.Known(piece, env) != nil) {
			return true
		}
		v := t.Known(piece, env)
		_, isFunction := v.(Callable)
		return v != nil && !isFunction && (piece != "_" || len(w.Text) == len(digits)+1)
	}
	ways := segmentations(w.Text[len(digits):], isName)
	if yielding = len(ways) == 0 && beforeArguments; yielding {
		ways = segmentations(w.Text[len(digits):], isName)
	}
	short, abbreviates := t.Space.(abbreviating)
	if abbreviates && len(ways) == 0 {
		ways = segmentations(w.Text[len(digits):], func(piece string, last bool) bool {
			return isName(piece, last) || short.Abbreviation(piece, w.Pos) != nil
		})
	}
	if err := t.Run.Err(); err != nil {
		return nil, err
	}
	switch len(ways) {
	case 0:
		if factor, err := t.subjectsFactor(&lang.Word{Pos: w.Pos, Text: w.Text[len(digits):]}, env); factor != nil || err != nil {
			return afterDigits(w.Pos, digits, factor), err
		}
		if scientific.MatchString(w.Text) {
			if letter := w.Text[len(digits):][:1]; t.Known(letter+"1", env) != nil {
				t.Doubt(w.Pos, "%s is no name here, so %s is a number, with a power of ten", w.Text[len(digits):], w.Text)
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
			pieces[len(pieces)-1] = short.Abbreviation(piece, w.Pos)
			t.doubtAbbreviation(w, piece, env)
		}
	}
	return pieces, nil
}

// doubtAbbreviation warns of x3 as a power where x1 is a name, and of 2e3 as one where it may be a number.
func (t *Thread) doubtAbbreviation(w *lang.Word, piece string, env *Scope) {
	stem, digits, _ := CutName(piece)
	if scientific.MatchString(w.Text) || t.Known(stem+"1", env) != nil || t.Known(stem+"2", env) != nil {
		t.Doubt(w.Pos, "%s is no name here, and is read as %s^%s", piece, stem, digits)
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

// argument is eval, except that an unknown name is passed on: the function may use it as the name of an element.
func (t *Thread) argument(e lang.Expr, env *Scope) (Value, error) {
	w, ok := e.(*lang.Word)
	if !ok {
		return t.Eval(e, env)
	}
	if u, ok := t.Variable(w.Text, env).(Unknown); ok {
		return u, nil
	}
	if _, err := t.Split(w, env, false); err != nil && !lang.IsNumeral(w.Text) {
		return Unknown{w}, nil
	}
	return t.Eval(w, env)
}
