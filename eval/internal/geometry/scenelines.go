package geometry

import (
	"slices"
	"strings"

	"alg/algebra/number"
	"alg/algebra/planar"
	"alg/eval/internal/core"
	"alg/lang"
)

// coordinates writes those of a point as a list.
func (w termTrees) coordinates(v []number.Rat) lang.Expr {
	if w.space.Metric {
		v = v[:2]
	}
	return rowTree(w.Printing, v)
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
		line = append(line, core.Span{Prose: " has the coordinates "}, core.Span{Formula: rowTree(w.Printing, v)})
	}
	if reason != "" {
		line = append(line, core.Span{Prose: "  (" + reason + ")", Faint: true})
	}
	return line
}

// pairs returns points with their coordinates, as arguments for at.
func (w termTrees) pairs(points []planar.Step) (pairs []lang.Expr) {
	for _, s := range points {
		pairs = append(pairs, lang.Joined(lang.To, w.of(s.Term), w.coordinates(s.Coordinates)))
	}
	return pairs
}

func (p calculation) givenLine(w termTrees) []core.Line {
	return core.Prose("\n" + nondegeneracy("Given", given(w, p.Scene)))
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
		return append([]core.Line{line}, pairLines(w.pairs(p.Counterexample))...)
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
	return slices.Concat(lines, p.givenLine(w), core.Prose(nondegeneracy("Additional", nil)))
}
