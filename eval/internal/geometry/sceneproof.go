package geometry

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"alg/algebra/bracket"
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

func (p calculation) Kind() string { return kindOf(p) }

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
