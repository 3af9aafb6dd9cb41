package incidence

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Proof shows that a conclusion vanishes on a construction, or that it does not.
type Proof struct {
	Construction *Construction
	Conclusion   cayley.Expr     // a scalar
	Auxiliary    []bracket.Point // free points that were added to make it one
	Steps        []Step
	// Counterexample is nil if the conclusion holds. Otherwise it has integer coordinates for the conclusion's points
	// and their ancestors, at which the conclusion has Value.
	Counterexample []Placed
	Value          number.Rat
}

// Placed is a point with its coordinates.
type Placed struct {
	Point       bracket.Point
	Coordinates []number.Rat
}

// Step says that Multiplier times the result of the step before is Factor times Result. The last result is zero.
type Step struct {
	Rule       string          // "elimination", "expansion", "contraction", "exchange" and so on
	Eliminated []bracket.Point // in an elimination
	Using      []steps.Identity
	Multiplier cayley.Expr  // a Mourrain bracket that the construction makes nonzero, or a denominator of Cramer's rule
	Factor     bracket.Poly // it is removed, since it is enough that the result vanishes
	Result     bracket.Poly
	Conditions bracket.Monomial // the brackets of the multiplier that must be assumed not to vanish

	elimination *elimination
	rewriting   *rewriting
	collected   int // the terms that are lost when like ones are collected
}

// elimination is how a step replaced the factors of the goal.
type elimination struct {
	images []image // one for each identity
	terms  []pending
	scale  bracket.Poly // it makes up the degree of each term to most
	most   int
}

// rewriting is how a step applied relations.
type rewriting struct {
	cayley.Rewriting
	from bracket.Poly
}

// Holds reports whether the conclusion vanishes.
func (p *Proof) Holds() bool { return p.Counterexample == nil }

// Width returns the greatest number of terms in the conclusion, in a step, or on a side of a rule. It does not count what only
// [Proof.Passages] shows: the stages of an expansion, terms that vanish at once, and like terms before they are collected.
func (p *Proof) Width() int {
	width := p.Conclusion.Len()
	for _, s := range p.Steps {
		width = max(width, s.width())
	}
	return width
}

func (s Step) width() int {
	width := max(s.Result.Len(), s.Factor.Len(), s.Multiplier.Len())
	for _, identity := range s.Using {
		for _, side := range []steps.Formula{identity.Left, identity.Right} {
			width = max(width, side.(interface{ Len() int }).Len())
		}
	}
	return width
}

// Conditions returns the brackets that the proof assumes not to vanish, beyond what the construction needs.
func (p *Proof) Conditions() []bracket.Row {
	var polys []bracket.Poly
	for _, s := range p.Steps {
		polys = append(polys, s.Conditions.Poly())
	}
	return bracket.Brackets(polys...)
}

// Relevant returns the free points and the definitions on which the conclusion rests.
func (p *Proof) Relevant() (free []bracket.Point, definitions []Definition) {
	needed := p.Construction.withAncestors(cayley.PointsOf(p.Conclusion))
	for _, x := range p.Construction.points {
		if needed[x.Point] {
			definitions = append(definitions, x.Definition)
		}
	}
	return slices.DeleteFunc(needed.sorted(), func(x bracket.Point) bool { return p.Construction.Constrains(x) }), definitions
}

// Given says in words what the definitions need in order to make sense (Li and Wu 2003, section 6.1).
func (p *Proof) Given() []string {
	var conditions []string
	add := func(condition string) {
		if !slices.Contains(conditions, condition) {
			conditions = append(conditions, condition)
		}
	}
	_, definitions := p.Relevant()
	for _, d := range definitions {
		tree, single := cayley.AsTree(d.Locus)
		if !single {
			add(cayley.EnumeratePoints(d.Point) + " exists")
			continue
		}
		switch {
		case tree.Op != cayley.OpMeet:
			add(Independence(tree.Points()))
		case len(tree.Parts) > 2:
			add(cayley.Enumerate(tree.Parts) + " have only a " + cayley.Name(tree.Grade) + " in common")
		case tree.Parts[0].Grade == tree.Parts[1].Grade:
			add(cayley.Enumerate(tree.Parts) + " exist and differ")
		default:
			add(cayley.Enumerate(tree.Parts) + " exist and have only a " + cayley.Name(tree.Grade) + " in common")
		}
	}
	return conditions
}

// Independence says in words that the points are independent.
func Independence(points []bracket.Point) string {
	if len(points) > 4 {
		return cayley.EnumeratePoints(points...) + " are independent"
	}
	return cayley.EnumeratePoints(points...) + [...]string{" exists", " differ", " are not collinear", " are not coplanar"}[len(points)-1]
}
