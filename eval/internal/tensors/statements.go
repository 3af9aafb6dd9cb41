package tensors

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"alg/algebra/ricci"
	"alg/eval/internal/core"
	"alg/lang"
)

// execute declares and defines tensors.
func execute(t *core.Thread, statement lang.Statement, env *core.Scope) (bool, error) {
	s := current(t)
	switch statement := statement.(type) {
	case *lang.DeclareTensors:
		if !s.isInUse() {
			return true, needsSpace(statement.Pos, "a declaration of tensors")
		}
		for _, d := range statement.Tensors {
			if err := s.declare(t, d); err != nil {
				return true, t.At(d.Pos, err)
			}
		}
		return true, nil
	case *lang.DefineTensor:
		return true, s.define(t, statement, env)
	}
	return false, nil
}

// plainIndices returns the names of the indices of a tensor that is being introduced.
func plainIndices(e *lang.Tensor) (names []string, err error) {
	for _, index := range e.Indices {
		if index.IsMarked() {
			return nil, lang.Errorf(e.Pos, "no sign can stand beside the index %s here", index.Name).WithHint("a symmetry is declared as in tensor F_{ab} antisymmetric")
		} else if slices.Contains(names, index.Name) {
			return nil, lang.Errorf(e.Pos, "the index %s is repeated", index.Name)
		}
		names = append(names, index.Name)
	}
	return names, nil
}

// replaceable returns an error unless a name can be given to a new tensor. The Weyl and Einstein tensors give way, until they are used.
func (s *space) replaceable(name string) error {
	switch e, taken := s.entries[name]; {
	case name == "R" || name == lang.Nabla || name == lang.Box || taken && e.definition == nil && e.symbol == ricci.Metric:
		return &core.Hinted{Message: name + " has its meaning, and cannot be given another", Hint: "assume states an equation, and substitute replaces a tensor"}
	case taken && e.definition == nil && e.symbol.ID >= ricci.FirstID:
		return &core.Hinted{Message: name + " has been declared as a tensor", Hint: "assume states an equation, and use tensors starts afresh"}
	}
	return nil
}

var symmetries = map[string]ricci.Symmetry{"symmetric": ricci.Symmetric, "antisymmetric": ricci.Antisymmetric, "riemann": ricci.Riemann}

// maxRank is the most indices of a declared tensor.
const maxRank = 100

func (s *space) declare(t *core.Thread, d lang.DeclaredTensor) error {
	indices, err := plainIndices(d.Tensor)
	if err != nil {
		return err
	}
	x := ricci.Symbol{ID: uint8(len(s.names)), Rank: uint8(len(indices))}
	if d.Symmetry != nil {
		switch x.Symmetry = symmetries[d.Symmetry.Text]; {
		case x.Symmetry == ricci.NoSymmetry:
			return lang.Errorf(d.Symmetry.Pos, "unknown symmetry %s", d.Symmetry.Text).WithHint("write symmetric, antisymmetric or riemann; a comma parts two tensors")
		case x.Symmetry == ricci.Riemann && len(indices) != 4:
			return fmt.Errorf("Riemann's symmetries need 4 indices, and %s has %s", d.Name, listed(indices)) //nolint:staticcheck // a name
		case len(indices) < 2:
			return fmt.Errorf("a symmetry needs two indices or more, and %s has %s", d.Name, listed(indices))
		}
	}
	if e := s.entries[d.Name]; e.symbol.ID >= ricci.FirstID && e.rank() == len(indices) && e.symbol.Symmetry == x.Symmetry {
		return nil
	}
	switch {
	case core.LeadingDigits(d.Name) != "" || strings.Contains(d.Name, "_") || core.Bindable(d.Name) != nil:
		return &core.Hinted{Message: d.Name + " cannot be the name of a tensor", Hint: "several indices stand in braces, as in T_{ab}"}
	case len(indices) > maxRank || len(s.names) > ricci.LastID:
		return fmt.Errorf("a space is limited to %d tensors, of %d indices each", ricci.LastID+1-ricci.FirstID, maxRank)
	}
	if err := cmp.Or(s.replaceable(d.Name), t.Free(d.Name, "a tensor")); err != nil {
		return err
	}
	core.Assign(t, &s.names, append(slices.Clip(s.names), d.Name))
	core.Store(t, s.entries, d.Name, entry{symbol: x})
	if x.Rank == 0 {
		t.Hide(d.Name)
	}
	return nil
}

func listed(indices []string) string { return cmp.Or(strings.Join(indices, " "), "none") }

func (s *space) define(t *core.Thread, d *lang.DefineTensor, env *core.Scope) error {
	if !s.isInUse() {
		return needsSpace(d.Pos, "a definition with indices")
	}
	indices, err := plainIndices(resolved(t, d.Tensor, env))
	if err != nil {
		return err
	}
	v, err := t.Eval(d.Value, env)
	if err != nil {
		return err
	}
	x, err := s.lift(t, v)
	if _, known := s.entries[d.Tensor.Name]; d.Name != "" && !known && (err != nil || len(x.Free) == 0) {
		return t.Bind(d.Name, v, env)
	} else if err != nil {
		return t.At(d.Value.Position(), err)
	}
	if !x.Poly.IsZero() && !slices.Equal(x.Free, slices.Sorted(slices.Values(indices))) {
		return lang.Errorf(d.Value.Position(), "the two sides have different free indices: %s and %s", listed(indices), listed(x.Free))
	}
	if err := s.replaceable(d.Tensor.Name); err != nil {
		return err
	}
	core.Store(t, s.entries, d.Tensor.Name, entry{definition: &definition{indices, x}})
	return nil
}

// Assume adds a field equation, or each of a list.
func (s *space) Assume(t *core.Thread, condition lang.Expr, env *core.Scope) error {
	if list, ok := condition.(*lang.List); ok {
		for _, e := range list.Elements {
			if err := s.Assume(t, e, env); err != nil {
				return t.At(e.Position(), err)
			}
		}
		return nil
	}
	chain, ok := core.Ungrouped(condition).(*lang.Chain)
	if !ok || len(chain.Links) != 1 || chain.Op() != lang.Equal {
		return &core.Hinted{Message: "only an equation can be assumed here", Hint: "write assume R_{ab} == 0"}
	}
	v, err := t.Eval(&lang.Chain{First: chain.First, Links: []lang.Link{{Pos: chain.Links[0].Pos, Op: lang.Minus, Operand: chain.Links[0].Operand}}}, env)
	if err != nil {
		return err
	}
	x, err := s.lift(t, v)
	if err != nil {
		return err
	} else if r, constant := v.(core.Rational); constant && r.HasParameters() {
		return &core.Hinted{Message: "this equation has no tensor", Hint: "substitute(x, a -> 2) gives a parameter a value"}
	}
	calculus, err := s.calculus.Assuming(t.Run.Quiet(), x)
	if err == nil {
		core.Assign(t, &s.calculus, calculus)
	}
	return err
}
