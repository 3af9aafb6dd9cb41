package bracket

import (
	"fmt"
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// straightenByRota is Rota's algorithm (Désarménien, Kung and Rota 1978). For each shape and content it lists the
// straight tableaux S1 > S2 > ..., and applies the Capelli operator of each to f = x1*S1 + x2*S2 + .... That of Si
// annihilates every lower tableau and takes Si to 1, so the system is triangular and is solved from the top.
func straightenByRota(run *steps.Run, a *alphabet, terms []term, trace *solving) ([]term, error) {
	var result []term
	for _, part := range homogeneousParts(terms) {
		var basis []array
		err := eachStraight(run, part[0].rows.content(), part[0].rows.shape(), func(t array) error {
			basis = append(basis, t.clone())
			return nil
		})
		if err != nil {
			return nil, err
		}
		if run.Tracing() {
			var listed steps.List
			for _, s := range basis {
				listed = append(listed, a.shownFormally(unit(s...)))
			}
			run.Record(steps.Step{
				Rule:  "straight tableaux",
				Note:  fmt.Sprintf("there are %d of this shape and content; their coefficients x1, x2, ... are unknown", len(basis)),
				State: []steps.Named{{Name: "tableaux", Formula: listed}},
			})
		}
		solution, err := solveByCapelli(run, a, part, basis, trace)
		if err != nil {
			return nil, err
		}
		result = append(result, solution...)
	}
	trace.finish("the Capelli operator of every straight tableau takes the rest to 0")
	return result, nil
}

// homogeneousParts groups terms in pre-normal form by shape and content.
func homogeneousParts(terms []term) [][]term {
	var parts [][]term
	index := map[string]int{}
	for _, t := range terms {
		key := fmt.Sprint(t.rows.shape(), t.rows.content())
		if _, found := index[key]; !found {
			index[key], parts = len(parts), append(parts, nil)
		}
		parts[index[key]] = append(parts[index[key]], t)
	}
	return parts
}

func solveByCapelli(run *steps.Run, a *alphabet, input []term, basis []array, trace *solving) ([]term, error) {
	var solution []term
	var unknowns []int // the place of each term of the solution in the basis
	for i, s := range basis {
		run.Report(fmt.Sprintf("Rota: equation %d of %d", i+1, len(basis)))
		operator := newCapelli(run, s, len(a.points))
		var right number.Rat
		for _, t := range input {
			right = right.Add(t.coef.Mul(operator.apply(t.rows)))
		}
		x, equation := right, ""
		for k, t := range solution {
			c := operator.apply(t.rows)
			if x = x.Sub(c.Mul(t.coef)); run.Tracing() && !c.IsZero() {
				equation += fmt.Sprintf(" %s x%d", signed(c), unknowns[k]+1)
			}
		}
		if err := run.Err(); err != nil {
			return nil, err
		}
		if run.Tracing() {
			note := fmt.Sprintf("x%d%s = %v", i+1, equation, right)
			if equation != "" {
				note += fmt.Sprintf(", so x%d = %v", i+1, x)
			}
			image := steps.Apply{Operator: "capelli", Args: []steps.Formula{a.shownFormally(unit(s...)), a.shownFormally(input...)}}
			trace.record(steps.Step{
				Rule: "Capelli operator", Note: fmt.Sprintf("that of tableau %d gives %s", i+1, note),
				Using: []steps.Identity{{Left: steps.Apply{Operator: "brackets", Args: []steps.Formula{image}}, Right: columnBrackets(s).Scale(right)}},
			}, a.shown(term{x, s}))
		}
		if !x.IsZero() {
			solution, unknowns = append(solution, term{x, s}), append(unknowns, i)
		}
	}
	return solution, nil
}

// columnPoint returns the new point that a Capelli operator has for a column, counted from 0.
func columnPoint(j int) Point {
	u, _ := NewPoint(fmt.Sprintf("u%d", j+1)) // the name is valid
	return u
}

// columnBrackets returns the product of [u1 u2 ...] over the rows of s.
func columnBrackets(s array) Poly {
	rows := make([]Row, len(s))
	for i, row := range s {
		points := make([]Point, len(row))
		for j := range points {
			points[j] = columnPoint(j)
		}
		rows[i] = NewRow(points...)
	}
	return Product(rows...).Poly()
}

// signed writes a coefficient that follows another term.
func signed(c number.Rat) string {
	sign := "+"
	if c.Sign() < 0 {
		sign = "-"
	}
	if c.Abs().IsOne() {
		return sign
	}
	return sign + " " + c.Abs().String()
}

// capelli is the Capelli operator of a tableau, followed by reading the rows as brackets. Only the terms in which each
// row holds u1, u2, ... once survive that, so the result is a number times the product of those brackets.
type capelli struct {
	run   *steps.Run
	width int
	quota []int  // quota[x*width+j] is how often the letter x is still to become uj
	taken []bool // taken[i*width+j] says that row i has its uj
	t     array
}

func newCapelli(run *steps.Run, s array, letters int) *capelli {
	c := &capelli{run: run}
	if len(s) > 0 {
		c.width = len(s[0])
	}
	c.quota, c.taken = make([]int, letters*c.width), make([]bool, len(s)*c.width)
	for _, row := range s {
		for j, x := range row {
			c.quota[int(x)*c.width+j]++
		}
	}
	return c
}

// apply returns the number for t, which has the shape and content of the operator's tableau.
func (c *capelli) apply(t array) number.Rat {
	c.t = t
	return c.replace(0, 0)
}

// replace sums over the replacements of the entries from place k of row i on.
func (c *capelli) replace(i, k int) number.Rat {
	if i < len(c.t) && k == len(c.t[i]) {
		if i, k = i+1, 0; c.run.Err() != nil {
			return number.Rat{}
		}
	}
	if i == len(c.t) {
		return number.Int(1)
	}
	row := c.t[i]
	quota, taken := c.quota[int(row[k])*c.width:], c.taken[i*c.width:]
	var sum number.Rat
	odd := false // whether the row has an odd number of the letters after uj
	for j := range slices.Backward(row) {
		if taken[j] {
			odd = !odd
		} else if quota[j] > 0 {
			quota[j], taken[j] = quota[j]-1, true
			if rest := c.replace(i, k+1); odd {
				sum = sum.Sub(rest)
			} else {
				sum = sum.Add(rest)
			}
			quota[j], taken[j] = quota[j]+1, false
		}
	}
	return sum
}
