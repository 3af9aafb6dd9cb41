package geometry

import (
	"fmt"
	"slices"
	"strings"

	"alg/algebra/planar"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/lang"
)

// opening returns the start of a script: how it checks, the parameters of the scene and of the coordinates, and the construction with
// any further points.
func (p calculation) opening(w termTrees, how string, coordinates []planar.Step, more ...planar.Definition) string {
	var b strings.Builder
	fmt.Fprintf(&b, "# A %s, written by alg. %s\nuse %s\n", p.Kind(), how, map[bool]string{true: "euclidean", false: "plane"}[p.Metric])
	var parameters []string
	p.Walk(func(term *planar.Term) { parameters = append(parameters, parametersOf(term)...) })
	for _, s := range coordinates {
		for _, c := range s.Coordinates {
			parameters = append(parameters, polynomial.Names(c)...)
		}
	}
	if slices.Sort(parameters); len(parameters) > 0 {
		b.WriteString("parameters " + strings.Join(slices.Compact(parameters), " ") + "\n")
	}
	if free := p.Free(); len(free) > 0 {
		b.WriteString("points " + listed(free, " ") + "\n")
	}
	var definitions []planar.Definition
	for _, x := range p.Points {
		if d, constructed := p.Definition(x); constructed {
			definitions = append(definitions, d)
		}
	}
	for _, d := range append(definitions, more...) {
		fmt.Fprintf(&b, "point %v %s %s\n", d.Point, map[bool]string{true: "on", false: "="}[d.On], lang.Text(w.of(d.Locus)))
	}
	return b.String()
}

// Script writes the construction and the coordinates of all its points. at refuses those that do not fit a definition.
func (p calculation) Script(t *core.Thread) (string, error) {
	w, points := termTrees{t.Printing(0), p.space, nil}, p.Counterexample
	if p.Holds() {
		points = slices.DeleteFunc(slices.Concat(p.Start, p.Steps), func(s planar.Step) bool { return s.Term.Op != planar.Named })
	}
	var b strings.Builder
	b.WriteString(p.opening(w, "at checks each point against its definition, without the prover.", points))
	b.WriteString("there(thing) = at(thing")
	for _, pair := range w.pairs(points) {
		b.WriteString(",\n    " + lang.Text(pair))
	}
	b.WriteString(")\n")
	there := func(term *planar.Term) string { return "there(" + lang.Text(w.of(term)) + ")" }
	claim := there(p.Claim) + " == 0"
	switch sides := p.Claim.Args; {
	case p.Claim.Op == planar.Equal && (sides[0].Kind == planar.Scalar || sides[0].Kind == planar.Point && p.Metric):
		claim = there(sides[0]) + " == " + there(sides[1])
	case p.Claim.Op == planar.Equal:
		claim = "alike(" + there(sides[0]) + ", " + there(sides[1]) + ")"
		b.WriteString("alike(one, other) = {entry*one for entry in other} == {entry*other for entry in one}\n")
	case p.Claim.Kind == planar.Angle:
		claim = "nth(" + there(p.Claim) + ", 2) == 0"
	case p.Claim.Kind == planar.Point || p.Claim.Kind == planar.Line:
		claim = there(p.Claim) + " == 0*" + there(p.Claim)
	}
	if !p.Holds() {
		claim = "not (" + claim + ")"
	}
	return b.String() + "assert " + claim + "\n", t.Run.Err()
}
