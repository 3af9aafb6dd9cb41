package tensors

import (
	"fmt"
	"slices"

	"alg/algebra/ricci"
	"alg/algebra/steps"
	"alg/eval/internal/core"
	"alg/lang"
)

// placeholder starts the name that an index has while it is being (anti)symmetrized.
const placeholder = core.Hidden

// factor evaluates a name with indices, after its brackets have been taken off.
func (s *space) factor(t *core.Thread, e *lang.Tensor, env *core.Scope) (v core.Value, err error) {
	own := *e
	own.Indices = lang.OwnIndices(e.Indices)
	_, known := s.entries[e.Name]
	switch {
	case e.Name == lang.Nabla || e.Name == lang.Box:
		return nil, lang.Errorf(e.Pos, "%s has no factor after it to differentiate", e.Name)
	case !s.isInUse() && len(own.Indices) < len(e.Indices):
		return nil, needsSpace(e.Pos, "a derivative")
	case !s.isInUse() && e.Name == "R":
		return tensorOf(e)
	case !s.isInUse():
		return nil, needsSpace(e.Pos, e.Name+" with indices")
	case len(own.Indices) == 0 && len(e.Indices) > 0 && (e.Name != "R" && !known || t.Known(e.Name, env) != nil):
		v, err = t.Eval(&lang.Word{Pos: e.Pos, Text: e.Name}, env)
	default:
		v, err = s.named(t, &own)
	}
	for i := len(own.Indices); i < len(e.Indices) && err == nil; i++ {
		v, err = s.derivative(t, v, e.Indices[i])
	}
	return v, err
}

// named evaluates a tensor with its own indices.
func (s *space) named(t *core.Thread, e *lang.Tensor) (core.Value, error) {
	names, dummies := namesOf(e)
	entry, known := s.entries[e.Name]
	switch {
	case e.Name == "R" && (len(names) > 4 || len(names)%2 == 1):
		return nil, fmt.Errorf("a factor R takes 4 indices, 2 or none, not %d: %s", len(names), listed(names))
	case e.Name == "R":
		entry.symbol = ricci.Curvature
	case !known:
		return nil, &core.Hinted{Message: "unknown tensor " + e.Name, Hint: "declare it with tensor " + sample(e.Name, len(names))}
	case len(names) != entry.rank():
		return nil, fmt.Errorf("%s takes %s, not %d: %s", e.Name, indexCount(entry.rank()), len(names), listed(names))
	}
	if d := entry.definition; d != nil {
		x, err := d.applied(t.Run, s.calculus, names)
		return s.value(x, spellingOf(e), dummies), err
	}
	x, err := s.calculus.Factor(entry.symbol, names...)
	return s.value(x, spellingOf(e), dummies), err
}

func (d *definition) applied(run *steps.Run, calculus *ricci.Space, indices []string) (ricci.Tensor, error) {
	names := make([]string, len(d.value.Free))
	for i, name := range d.value.Free {
		names[i] = indices[slices.Index(d.indices, name)]
	}
	return calculus.Renamed(run, d.value, names)
}

func isOperator(e lang.Expr) bool {
	x, ok := e.(*lang.Tensor)
	return ok && (x.Name == lang.Nabla || x.Name == lang.Box)
}

// gather applies the brackets of indices that span several factors, and each derivative to the factor after it.
func gather(t *core.Thread, factors []lang.Expr, env *core.Scope) ([]lang.Expr, error) {
	if _, inUse := t.Space.(*space); !inUse && !slices.ContainsFunc(factors, func(e lang.Expr) bool { return isOperator(e) || hasBrackets(e) }) {
		return factors, nil
	}
	s := current(t)
	if err := countIndices(t, factors, env); err != nil {
		return nil, err
	}
	if slices.ContainsFunc(factors, hasBrackets) {
		first := slices.IndexFunc(factors, func(e lang.Expr) bool { return isOperator(e) || hasBrackets(e) })
		v, err := s.symmetrized(t, factors[first:], env)
		return append(slices.Clip(factors[:first]), core.Given(factors[first].Position(), v)), err
	}
	var gathered []lang.Expr // from the last
	for i, f := range slices.Backward(factors) {
		last := len(gathered) - 1
		if !isOperator(f) || last < 0 {
			gathered = append(gathered, f)
			continue
		}
		v, err := t.Eval(gathered[last], env)
		if err != nil {
			return nil, err
		}
		if _, computed := gathered[last].(*core.Evaluated); !computed && last > 0 && core.IsNumber(v) && !isScripted(factors[i+1]) {
			t.Doubt(f.Position(), "a derivative takes only the next factor, which is a constant, so this is 0; parentheses give it more")
		}
		if v, err = s.differentiated(t, resolved(t, f.(*lang.Tensor), env), v); err != nil {
			return nil, t.At(f.Position(), err)
		}
		gathered[last] = core.Given(f.Position(), v)
	}
	slices.Reverse(gathered)
	return gathered, nil
}

func isScripted(e lang.Expr) bool {
	_, ok := e.(*lang.Tensor)
	return ok
}

// differentiated applies ∇, whose last index is the innermost, or □.
func (s *space) differentiated(t *core.Thread, operator *lang.Tensor, v core.Value) (_ core.Value, err error) {
	if !s.isInUse() {
		return nil, needsSpace(operator.Pos, "a derivative")
	}
	indices := operator.Indices
	if operator.Name == lang.Box {
		indices = []lang.Index{{Name: placeholder}, {Name: placeholder}}
	}
	style, written := notes(v)
	for i := len(indices) - 1; i >= 0 && err == nil; i-- {
		v, err = s.derivative(t, v, indices[i])
	}
	if x, ok := v.(field); ok && operator.Name == lang.Box {
		v = s.value(x.plain(), style, written)
	}
	return v, err
}

// countIndices refuses an index that is written a third time, even where its first two give a number.
func countIndices(t *core.Thread, factors []lang.Expr, env *core.Scope) error {
	counts := map[string]int{}
	for _, f := range factors {
		if x, ok := f.(*lang.Tensor); ok {
			for _, index := range resolved(t, x, env).Indices {
				if counts[index.Name]++; counts[index.Name] > 2 {
					return t.At(x.Pos, tooOften(index.Name))
				}
			}
		}
	}
	return nil
}
