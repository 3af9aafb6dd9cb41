package geometry

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/planar"
	"alg/algebra/polynomial"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// calculation is a proof by coordinates, or a refutation.
type calculation struct {
	*planar.Proof
	space *brackets.Space
	names map[*planar.Term]string // the variables that held its objects
}

func proveInScene(c *core.Call, s *brackets.Space, claim *planar.Term) (core.Value, error) {
	scene, err := s.OrderedScene(claim)
	if err != nil {
		return nil, err
	}
	run, name := c.Run, coordinateNames(c.Thread, scene)
	p, err := core.Abandonable(c.Thread, func() (*planar.Proof, error) { return scene.Prove(run, name) })
	if err != nil {
		return nil, c.At(c.Args[0].Pos, err)
	}
	polynomial.Assume(run, p.Value)
	core.Assign(c.Thread, &s.LastProof, nil)
	core.Assign(c.Thread, &s.LastClaim, claim)
	names := map[*planar.Term]string{}
	for _, variable := range c.Names() {
		if o, ok := c.Variable(variable, nil).(object); ok && o.space == s && names[o.Term] == "" && o.Term != claim {
			names[o.Term] = variable
		}
	}
	return shortened(c.Thread, calculation{p, s, names})
}

// coordinateNames gives the point C the coordinates c1 and c2, or on a line or conic the place c, unless those names are taken.
func coordinateNames(t *core.Thread, scene *planar.Scene) planar.Namer {
	names, taken := map[bracket.Point][3]string{}, map[string]bool{"x": true, "y": true, "z": true}
	scene.Walk(func(term *planar.Term) {
		for _, name := range parametersOf(term) {
			taken[name] = true
		}
	})
	count := 0
	for _, p := range scene.Points {
		stem, digits, primes := core.CutName(p.String())
		if letters := []rune(stem); len(letters) != 1 || !unicode.IsUpper(letters[0]) || digits != "" {
			stem = ""
		}
		stem = strings.ToLower(stem)
		own := [3]string{stem + primes, stem + "1" + primes, stem + "2" + primes}
		isTaken := func(name string) bool { return stem == "" || taken[name] || t.Known(name, nil) != nil }
		if isTaken(own[0]) {
			own[0] = stem + "0" + primes
		}
		for slices.ContainsFunc(own[:], isTaken) {
			count++
			stem, own = "t", [3]string{"t" + strconv.Itoa(count), "u" + strconv.Itoa(count), "v" + strconv.Itoa(count)}
		}
		names[p], taken[own[0]], taken[own[1]], taken[own[2]] = own, true, true, true
	}
	return func(p bracket.Point, i int) string { return names[p][i+1] }
}

func parametersOf(term *planar.Term) []string {
	names := polynomial.Names(term.Number)
	for _, t := range term.Expr.Terms() {
		names = slices.Concat(names, polynomial.Names(t.Coef))
	}
	return names
}

func (p calculation) Kind() string {
	if p.Holds() {
		return "proof"
	}
	return "refutation"
}

func (p calculation) Home() core.Space { return p.space }

func (p calculation) Tree(pr *core.Printing) lang.Expr {
	return &lang.Call{Name: "prove", Args: []lang.Arg{{Value: object{p.Claim, p.space}.Tree(pr)}}}
}

// StepValues has the one result that is a statement: all else are coordinates.
func (p calculation) StepValues(*core.Thread) (core.Value, error) {
	if !p.Holds() {
		return core.NewList(nil)
	}
	return core.NewList([]core.Value{core.Integer(0)})
}

// ConditionValues is empty, since an identity holds wherever its objects exist.
func (p calculation) ConditionValues(*core.Thread) (core.Value, error) { return core.NewList(nil) }

func (p calculation) Annotate(pr *core.Printing, r *core.Result) {
	r.Lines, r.LaTeX = p.lines(pr), p.LaTeX(pr)
}

// LaTeX is for text mode.
func (p calculation) LaTeX(pr *core.Printing) string {
	var b strings.Builder
	b.WriteString("\\par{\\raggedright\\parskip 0.3ex\n")
	for _, line := range p.lines(pr) {
		b.WriteString(`\hangindent 2em ` + strings.TrimSpace(strings.ReplaceAll(line.LaTeX(), "$ = $", " = ")) + "\\par\n")
	}
	return b.String() + "}"
}

// coordinates writes those of a point as a list.
func (w termTrees) coordinates(v []number.Rat) lang.Expr {
	list := &lang.List{}
	for _, c := range v {
		list.Elements = append(list.Elements, w.number(c))
	}
	if w.space.Metric {
		list.Elements = list.Elements[:2]
	}
	return list
}

// equation writes that of a line or a conic.
func (w termTrees) equation(v []number.Rat) lang.Expr {
	monomials := []string{"x", "y", "z"}
	if len(v) == 6 {
		monomials = []string{"xx", "xy", "yy", "xz", "yz", "zz"}
	}
	var links []lang.Link
	for i, c := range v {
		var factors []lang.Expr
		letters := monomials[i]
		if w.space.Metric {
			letters = strings.ReplaceAll(letters, "z", "")
		}
		if !c.Abs().IsOne() || letters == "" {
			factors = append(factors, w.number(c.Abs()))
			if chain, ok := factors[0].(*lang.Chain); ok && chain.Op() == lang.Times {
				factors = chain.Operands()
			}
		}
		if len(letters) == 2 && letters[0] == letters[1] {
			factors, letters = append(factors, &lang.Power{Base: &lang.Word{Text: letters[:1]}, Exponent: &lang.Word{Text: "2"}}), ""
		}
		for _, letter := range letters {
			factors = append(factors, &lang.Word{Text: string(letter)})
		}
		if !c.IsZero() {
			links = append(links, lang.Link{Op: map[bool]lang.Op{true: lang.Plus, false: lang.Minus}[c.Sign() > 0], Operand: lang.Joined(lang.Times, factors...)})
		}
	}
	return core.SumOfLinks(links)
}

// line writes one step: the object, its coordinates, and the rule that gives them.
func (p calculation) line(w termTrees, s planar.Step) core.Line {
	term, v := s.Term, s.Coordinates
	line, reason := core.Line{{Prose: "  "}, {Formula: w.of(term)}}, rule(term, p.Metric)
	if d, constructed := p.Definition(term.Point); constructed && term.Op == planar.Named && d.On {
		line, reason = append(line, core.Span{Prose: " on "}, core.Span{Formula: w.of(d.Locus)}), "a general point of the "+object{d.Locus, p.space}.Kind()
	} else if constructed && term.Op == planar.Named && d.Locus.Op != planar.Coordinates {
		line, reason = append(line, equals, core.Span{Formula: w.spelt(d.Locus)}), rule(d.Locus, p.Metric)
	} else if w.names[term] != "" {
		line = append(line, equals, core.Span{Formula: w.spelt(term)})
	}
	switch {
	case term.Kind == planar.Point && term.Op != planar.Exact:
		line = append(line, core.Span{Prose: " is "}, core.Span{Formula: w.coordinates(v)})
	case term.Kind == planar.Line && term.Op != planar.Exact || term.Kind == planar.Conic:
		line = append(line, core.Span{Prose: " is "}, core.Span{Formula: w.equation(v)}, equals, core.Span{Formula: w.number(number.Rat{})})
	case term.Kind == planar.Angle && v[0].IsZero():
		line = append(line, core.Span{Prose: " is a right angle"})
	case term.Kind == planar.Angle:
		line = append(line, core.Span{Prose: " has the tangent "}, core.Span{Formula: w.number(v[1].Quo(v[0]))})
	case term.Op == planar.Equal:
		line = append(core.Line{{Prose: "So "}}, line[1], core.Span{Prose: "."})
	case len(v) == 1:
		line = append(line, equals, core.Span{Formula: w.number(v[0])})
	default:
		row := &lang.List{}
		for _, c := range v {
			row.Elements = append(row.Elements, w.number(c))
		}
		line = append(line, core.Span{Prose: " has the coordinates "}, core.Span{Formula: row})
	}
	if reason != "" {
		line = append(line, core.Span{Prose: "  (" + reason + ")", Faint: true})
	}
	return line
}

// placed lists points with their coordinates, as arguments for at.
func placed(w termTrees, points []planar.Step) (lines []core.Line) {
	for i, s := range points {
		line := core.Line{{Prose: "  "}, {Formula: lang.Joined(lang.To, w.of(s.Term), w.coordinates(s.Coordinates))}}
		if i+1 < len(points) {
			line = append(line, core.Span{Prose: ","})
		}
		lines = append(lines, line)
	}
	return lines
}

func (p calculation) lines(pr *core.Printing) []core.Line {
	w := termTrees{pr, p.space, p.names}
	if !p.Holds() {
		line := core.Line{{Prose: "False: ", Emphasis: true}, {Formula: w.of(p.Claim)}, {Prose: " is not 0"}}
		if p.Claim.Op == planar.Equal {
			line[2].Prose = " fails"
		}
		if len(p.Counterexample) > 0 {
			line[2].Prose += " at"
		}
		return append([]core.Line{line}, placed(w, p.Counterexample)...)
	}
	lines := []core.Line{{{Prose: "Proof", Emphasis: true}, {Prose: ", by coordinates."}}}
	if len(p.Start) > 0 {
		lines[0][1].Prose += " " + frames[p.Frame]
	}
	for _, s := range p.Start {
		lines = append(lines, p.line(w, s))
	}
	for i, s := range p.Steps {
		var next planar.Definition
		if i+1 < len(p.Steps) && p.Steps[i+1].Term.Op == planar.Named {
			next, _ = p.Definition(p.Steps[i+1].Term.Point)
		}
		side := s.Term == p.Claim || p.Claim.Op == planar.Equal && slices.Contains(p.Claim.Args, s.Term)
		if arithmetic := planar.Sum <= s.Term.Op && s.Term.Op <= planar.Power; (next.On || next.Locus != s.Term) && (side || !arithmetic) {
			lines = append(lines, p.line(w, s))
		}
	}
	return append(lines, core.Prose("\nGiven nondegeneracy conditions: "+cmp.Or(strings.Join(given(w, p.Scene), "; "), "none")+".\nAdditional nondegeneracy conditions: none.")...)
}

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
