package tensors

import (
	"cmp"
	"slices"
	"strings"

	"alg/algebra/riemann"
	"alg/eval/internal/core"
	"alg/lang"
)

// namesOf returns those of the indices of a factor, and those that it has twice.
func namesOf(e *lang.Tensor) (names, dummies []string) {
	for _, index := range e.Indices {
		names = append(names, index.Name)
	}
	return names, repeated(names)
}

func repeated(names []string) (twice []string) {
	for i, name := range names {
		if slices.Contains(names[:i], name) {
			twice = append(slices.Grow(twice, max(len(names)/2-len(twice), 0)), name)
		}
	}
	return twice
}

// tensorOf evaluates one factor R.
func tensorOf(e *lang.Tensor) (core.Value, error) {
	names, dummies := namesOf(e)
	x, err := riemann.Factor(names...)
	if err != nil {
		return nil, err
	}
	return frame{x.Free, spellingOf(e)}.wrapped(x.Poly, dummies), nil
}

// resolved returns a factor with the indices that the parameters of a function stand for.
func resolved(t *core.Thread, e *lang.Tensor, env *core.Scope) *lang.Tensor {
	if env == nil || e.Remark == isResolved {
		return e
	}
	passed := *e
	passed.Indices, passed.Remark = slices.Clone(e.Indices), isResolved
	for i, index := range e.Indices {
		local := env.Find(index.Name)
		if name := asIndex(local); name != "" {
			passed.Indices[i].Name = name
			continue
		}
		if local != nil && (local.Of == nil || !isDummy(local.Of.Body, index.Name)) {
			t.Doubt(e.Pos, "the index %s is only a name, and does not take the value of the variable; riemann(a, b, c, d) computes its indices", index.Name)
		}
		passed.Indices[i].Name = uncaptured(index.Name, env)
	}
	return &passed
}

// isResolved is the remark on a factor whose indices are final.
const isResolved = core.Hidden

// asIndex returns the index that was passed for a parameter, or "". One that holds a value is an index only if its function
// has no other use for it.
func asIndex(s *core.Scope) string {
	if s == nil || s.Of == nil {
		return ""
	}
	if u, ok := s.Value.(core.Unknown); ok {
		return cmp.Or(s.Written, u.Text)
	}
	if usesValue(s.Of.Body, s.Name) {
		return ""
	}
	if r, ok := s.Value.(core.Rational); ok && s.Written == "" && r.IsInt() && r.Sign() >= 0 && r.BitLen() < 64 {
		return r.String()
	}
	return s.Written
}

// usesValue reports whether a name stands in a word of e, other than as an index.
func usesValue(e lang.Expr, name string) bool {
	switch e := e.(type) {
	case *lang.Word:
		return strings.TrimLeft(e.Text, "0123456789") == name
	case *lang.Call:
		if strings.TrimLeft(e.Name, "0123456789") == "R" {
			return false
		}
		return e.Name == name || slices.ContainsFunc(e.Args, func(arg lang.Arg) bool {
			_, passedOn := arg.Value.(*lang.Word)
			return !passedOn && usesValue(arg.Value, name)
		})
	case *lang.Bracket:
		return false
	}
	return slices.ContainsFunc(lang.Parts(e), func(e lang.Expr) bool { return usesValue(e, name) })
}

// uncaptured returns the name that an index of a function's body has in this call.
func uncaptured(index string, env *core.Scope) string {
	name := index
	for captures(env, index, name) {
		name += "'"
	}
	return name
}

// captures reports whether a dummy index of a function's body, under its present name, would clash with one that was passed.
func captures(s *core.Scope, dummy, present string) bool {
	for ; s != nil; s = s.Outer {
		if s.Of != nil && asIndex(s) == present && isDummy(s.Of.Body, dummy) {
			return true
		}
	}
	return false
}

func isDummy(e lang.Expr, index string) bool { return occurrences(e, index) > 1 }

// occurrences counts an index in the term of e that has it most often.
func occurrences(e lang.Expr, index string) (n int) {
	if call, ok := e.(*lang.Call); ok && strings.TrimLeft(call.Name, "0123456789") == "R" {
		if x, err := tensorCall(call); err == nil {
			e = x
		}
	}
	if x, ok := e.(*lang.Tensor); ok {
		return len(slices.DeleteFunc(slices.Clone(x.Indices), func(i lang.Index) bool { return i.Name != index }))
	}
	if call, ok := e.(*lang.Call); ok { // a word that is passed on may be an index there
		inside := 0
		for _, arg := range call.Args {
			if w, ok := arg.Value.(*lang.Word); ok && w.Text == index {
				n++
			}
			inside = max(inside, occurrences(arg.Value, index))
		}
		return max(n, inside)
	}
	chain, isChain := e.(*lang.Chain)
	_, product := e.(*lang.Juxtaposition)
	_, power := e.(*lang.Power)
	for _, part := range lang.Parts(e) {
		if k := occurrences(part, index); power {
			n += 2 * k
		} else if product || isChain && (chain.Op() == lang.Times || chain.Op() == lang.Over) {
			n += k
		} else {
			n = max(n, k)
		}
	}
	return n
}

// hasIndices reports whether the arguments of R are indices, and no factor. One word is, if it has no value.
func hasIndices(t *core.Thread, e *lang.Call, env *core.Scope) bool {
	if len(e.Args) != 1 {
		return len(e.Args) > 1
	}
	w, ok := e.Args[0].Value.(*lang.Word)
	if !ok {
		return false
	}
	_, err := t.Split(w, env, false)
	if n := len(lang.SplitIndices(w.Text)); err == nil && (n == 4 || n == 2 && core.IsNumeral(w)) {
		t.Doubt(e.Pos, "this is the scalar curvature times %s; indices are written R_{%[1]s}", w.Text)
	}
	return err != nil && len(lang.SplitIndices(w.Text)) > 1
}

// tensorCall reads the arguments of R(ab,cd) or R(a,b,c,d) as indices. If some have a minus sign, those are the lower ones.
func tensorCall(e *lang.Call) (*lang.Tensor, error) {
	x := &lang.Tensor{Pos: e.Pos, Name: "R", Called: true}
	greek := !slices.ContainsFunc(e.Args, func(arg lang.Arg) bool { return !lang.IsGreekName(lang.Text(arg.Value)) })
	for _, arg := range e.Args {
		written, upper := arg.Value, true
		if signed, ok := written.(*lang.Prefix); ok && signed.Op == lang.Minus {
			written, upper, x.Called = signed.Operand, false, false
		}
		words := []lang.Expr{written}
		if several, ok := written.(*lang.Juxtaposition); ok {
			words = several.Factors
		}
		for _, word := range words {
			if p, ok := word.(*lang.Point); ok {
				word = &lang.Word{Text: p.Name}
			}
			w, ok := word.(*lang.Word)
			if !ok || arg.Name != "" {
				return nil, lang.Errorf(arg.Pos, "expected indices, as in R(ab,cd), R(a,b,c,d) or R(a,b,-a,-b)")
			}
			for _, name := range indicesOf(w.Text, len(e.Args) <= 2 && len(words) == 1 && upper && !greek) {
				x.Indices = append(x.Indices, lang.Index{Name: name, Upper: upper})
			}
		}
	}
	for i := range x.Indices {
		x.Indices[i].Upper = x.Indices[i].Upper && !x.Called
	}
	return x, nil
}

// indicesOf returns the one index that a word is, or if several are due its parts.
func indicesOf(word string, several bool) []string {
	split := lang.SplitIndices(word)
	switch {
	case !several && len(split) > 1:
		return []string{word}
	case several && lang.IndexedLetters(word) != nil:
		return lang.IndexedLetters(word)
	case several && len(split) == 1:
		return strings.Split(word, "")
	}
	return split
}

// read evaluates a name with its scripts.
func read(t *core.Thread, e lang.Expr, env *core.Scope) (core.Value, error) {
	x, ok := e.(*lang.Tensor)
	if !ok {
		return nil, nil
	} else if x.Remark != "" && x.Remark != isResolved {
		t.Doubt(x.Pos, "%s", x.Remark)
	}
	if _, inUse := t.Space.(*space); !inUse && x.Name == "R" && !slices.ContainsFunc(x.Indices, lang.Index.IsMarked) {
		return tensorOf(resolved(t, x, env))
	} else if hasBrackets(x) {
		return current(t).symmetrized(t, []lang.Expr{x}, env)
	}
	return current(t).factor(t, resolved(t, x, env), env)
}

// asFactor reads R and R(ab, cd), unless R is a name.
func asFactor(t *core.Thread, e lang.Expr, env *core.Scope) (lang.Expr, error) {
	switch e := e.(type) {
	case *lang.Word:
		if e.Text == "R" && t.Known("R", env) == nil {
			return &lang.Tensor{Pos: e.Pos, Name: "R"}, nil
		}
	case *lang.Call:
		if e.Name == "R" && t.Known("R", env) == nil && hasIndices(t, e, env) {
			return tensorCall(e)
		}
	}
	return nil, nil
}
