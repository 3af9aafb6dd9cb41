package geometry

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"alg/algebra/planar"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/lang"
)

// Script writes the construction and the coordinates of all its points. at refuses those that do not fit a definition.
func (p calculation) Script(t *core.Thread) (string, error) {
	w, points := termTrees{t.Printing(0), p.space, nil}, p.Counterexample
	if p.Holds() {
		points = slices.DeleteFunc(slices.Concat(p.Start, p.Steps), func(s planar.Step) bool { return s.Term.Op != planar.Named })
	}
	var b strings.Builder
	fmt.Fprintf(&b, "# A %s, written by alg. at checks each point against its definition, without the prover.\nuse %s\n", p.Kind(), map[bool]string{true: "euclidean", false: "plane"}[p.Metric])
	parameters := map[string]bool{}
	note := func(names []string) {
		for _, name := range names {
			parameters[name] = true
		}
	}
	p.Walk(func(term *planar.Term) { note(parametersOf(term)) })
	for _, s := range points {
		for _, c := range s.Coordinates {
			note(polynomial.Names(c))
		}
	}
	if len(parameters) > 0 {
		b.WriteString("parameters " + strings.Join(slices.Sorted(maps.Keys(parameters)), " ") + "\n")
	}
	if free := p.Free(); len(free) > 0 {
		b.WriteString("points " + listed(free, " ") + "\n")
	}
	for _, x := range p.Points {
		if d, constructed := p.Definition(x); constructed {
			fmt.Fprintf(&b, "point %v %s %s\n", x, map[bool]string{true: "on", false: "="}[d.On], lang.Text(w.of(d.Locus)))
		}
	}
	b.WriteString("there(thing) = at(thing")
	for _, line := range placed(w, points) {
		b.WriteString(",\n    " + lang.Text(line[1].Formula))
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
