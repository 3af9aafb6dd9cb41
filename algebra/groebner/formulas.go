package groebner

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"alg/algebra/steps"
)

// Module is a free module over a ring, or with the rank 0 the ring itself. A [Poly] does not know how many entries it has, so the
// methods of Module give the results of those of [Ring], with steps in which each vector is written in full.
type Module struct {
	Ring *Ring
	Rank int

	auxiliary bool // the ring has generators that the caller's lacks, so a call of groebner would not mean this basis
}

// spanning returns the least module that holds the polys.
func (r *Ring) spanning(polys ...Poly) Module {
	if rank := rankOf(polys); rank > 1 {
		return Module{Ring: r, Rank: rank}
	}
	return Module{Ring: r}
}

// Formula returns p as it appears in a step: a vector is the list of its entries.
func (m Module) Formula(p Poly) steps.Formula {
	if m.Rank == 0 {
		return p
	}
	return steps.Deferred(func() steps.Formula { return Module{Ring: m.Ring}.List(m.Ring.Entries(p, 0, m.Rank)) })
}

// List is [Module.Formula] for several.
func (m Module) List(polys []Poly) steps.List {
	list := make(steps.List, len(polys))
	for i, p := range polys {
		list[i] = m.Formula(p)
	}
	return list
}

// Call returns the formula of a function that has the option side.
func (m Module) Call(name string, side Side, args ...steps.Formula) steps.Formula {
	if side != Left && !m.Ring.IsCommutative() {
		args = append(slices.Clip(args), steps.Option{Name: "side", Value: map[Side]steps.Word{Right: "right", Both: "both"}[side]})
	}
	return steps.Apply{Operator: name, Args: args}
}

// Multiple is the formula of a product that is not multiplied out. The factor stands on the left unless the side is Right.
type Multiple struct {
	Module          Module
	Factor, Element Poly
	Side            Side
}

func (m Multiple) String() string {
	product := steps.Product{m.Factor, m.Module.Formula(m.Element)}
	if m.Side == Right {
		slices.Reverse(product)
	}
	return product.String()
}

// spelled returns a monomial for a note: without its component, and with its blade as an outer product.
func spelled(m Monomial) string {
	var factors, blade []string
	for i, k := range m.Exponents() {
		switch name := m.ring.names[i]; {
		case k == 0:
		case i < m.ring.Blades():
			blade = append(blade, name)
		case k == 1:
			factors = append(factors, name)
		default:
			factors = append(factors, name+"^"+strconv.Itoa(k))
		}
	}
	if len(blade) > 0 && m.ring.BladeDigits() != "" {
		factors = append(factors, "e"+strings.ReplaceAll(strings.Join(blade, ""), "e", ""))
	} else if len(blade) > 0 {
		factors = append(factors, "("+strings.Join(blade, " ∧ ")+")")
	}
	return cmp.Or(strings.Join(factors, "*"), "1")
}

// spelled also says in which entry of a vector the monomial stands.
func (m Module) spelled(mono Monomial) string {
	if m.Rank > 1 {
		return spelled(mono) + " in entry " + strconv.Itoa(mono.Component()+1)
	}
	return spelled(mono)
}
