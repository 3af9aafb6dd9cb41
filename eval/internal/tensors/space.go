package tensors

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"alg/algebra/number"
	"alg/algebra/ricci"
	"alg/eval/internal/core"
	"alg/lang"
)

// space is what "use tensors" starts. Outside one, a space without a dimension serves the brackets of indices and substitution.
type space struct {
	calculus    *ricci.Space
	description string
	entries     map[string]entry
	names       []string // of the symbols, by ID
}

// entry is a name that takes indices: a symbol, or a definition.
type entry struct {
	symbol     ricci.Symbol
	definition *definition
}

// definition is a value with its free indices in the order in which they are given.
type definition struct {
	indices []string
	value   ricci.Tensor
}

func (e entry) rank() int {
	if e.definition != nil {
		return len(e.definition.indices)
	}
	return int(e.symbol.Rank)
}

// delta is the name of the metric with an index in each row.
const delta = "δ"

func newSpace(n number.Rat, description string) *space {
	return &space{ricci.NewSpace(n), description, map[string]entry{
		"g": {symbol: ricci.Metric}, delta: {symbol: ricci.Metric}, "C": {symbol: ricci.Weyl}, "G": {symbol: ricci.Einstein},
	}, []string{"g", "R", "C", "G"}}
}

// current returns the space in which tensors are now made.
func current(t *core.Thread) *space {
	if s, ok := t.Space.(*space); ok {
		return s
	}
	return &space{calculus: ricci.NewSpace(number.Rat{})}
}

func (s *space) isInUse() bool { return s.entries != nil }

func useTensors(c *core.Call) (core.Value, error) {
	if w, ok := c.Args[0].Value.(*lang.Word); ok && core.LeadingDigits(w.Text) == "" && c.Variable(w.Text, c.Env) == nil {
		core.Assign[core.Space](c.Thread, &c.Space, &space{}) // the names of the last space are free again
		if err := c.DeclareParameter(w.Text); err != nil {
			return nil, c.At(w.Pos, err)
		}
	}
	const want = "a dimension: a positive integer or a parameter"
	n, err := core.Typed[core.Rational](c, 0, want)
	if err != nil {
		return nil, err
	} else if _, small := n.Small(); !n.HasParameters() && (!small || n.Sign() <= 0) {
		return nil, c.Expected(0, want, n)
	}
	return core.SpaceValue{Space: newSpace(n.Rat, "tensors("+c.Spell(n)+")")}, nil
}

func (s *space) Describe() string { return s.description }

// Element returns a scalar that has been declared.
func (s *space) Element(name string) core.Value {
	if e, ok := s.entries[name]; ok && e.rank() == 0 {
		x, _ := s.calculus.Factor(e.symbol) // a declared scalar takes no index
		return s.value(x, spelling{}, nil)
	}
	return nil
}

func (s *space) Names() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(s.entries)), func(name string) bool { return s.entries[name].rank() > 0 })
}

func (s *space) Rank(name string) (int, bool) {
	e, ok := s.entries[name]
	return e.rank(), ok
}

func (s *space) HowToDeclare(name string) string {
	stem, scripts, _ := strings.Cut(name, "_")
	if e, ok := s.entries[stem]; ok && e.rank() > 0 {
		return fmt.Sprintf("%s takes %s, as in %s", stem, indexCount(e.rank()), sample(stem, e.rank()))
	} else if scripts != "" {
		return "declare it with tensor " + sample(stem, len([]rune(scripts)))
	}
	return fmt.Sprintf("declare a scalar field with tensor %s, or a constant with parameters %[1]s", name)
}

// sample writes a tensor with so many indices.
func sample(name string, rank int) string {
	e := &lang.Tensor{Name: name}
	for _, index := range (frame{}).dummies(rank) {
		e.Indices = append(e.Indices, lang.Index{Name: index})
	}
	return lang.Text(e)
}

func indexCount(n int) string {
	if n == 1 {
		return "1 index"
	}
	return fmt.Sprintf("%d indices", n)
}

func (*space) Read(*core.Thread, lang.Expr, *core.Scope) (core.Value, error) { return nil, nil }

// needsSpace is the error of what has no meaning outside a space of tensors.
func needsSpace(pos lang.Pos, what string) error {
	return lang.Errorf(pos, "%s needs a space of tensors", what).WithHint("start with use tensors(4), or with use tensors(n) for any dimension")
}
