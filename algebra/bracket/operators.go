package bracket

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Polarize returns the polarization of order k of the point from by the point to: for each tableau, the sum over all
// ways to replace from by to in k of its places.
func Polarize(run *steps.Run, f Tableaux, from, to Point, k int) (Tableaux, error) {
	return polarize(run, f, map[Point][]quota{from: {{to, k}}})
}

// Capelli applies the Capelli operator of s to f: each point is polarized by the new point uj as often as it occurs in
// column j of s (Désarménien, Kung and Rota 1978). All replacements are simultaneous.
func Capelli(run *steps.Run, s Tableau, f Tableaux) (Tableaux, error) {
	quotas := map[Point][]quota{}
	for _, row := range s.Rows() {
		for j, p := range row.Points() {
			u := columnPoint(j)
			i := slices.IndexFunc(quotas[p], func(q quota) bool { return q.to == u })
			if i < 0 {
				i, quotas[p] = len(quotas[p]), append(quotas[p], quota{to: u})
			}
			quotas[p][i].places++
		}
	}
	if run.Tracing() && !namesColumns(quotas) {
		return polarizeInTurn(run, s, f, quotas)
	}
	return polarize(run, f, quotas)
}

// namesColumns reports whether a point is replaced that also replaces one.
func namesColumns(quotas map[Point][]quota) bool {
	for _, list := range quotas {
		if slices.ContainsFunc(list, func(q quota) bool { return quotas[q.to] != nil }) {
			return true
		}
	}
	return false
}

// polarizeInTurn is the Capelli operator of s as a chain of polarizations.
func polarizeInTurn(run *steps.Run, s Tableau, f Tableaux, quotas map[Point][]quota) (_ Tableaux, err error) {
	type turn struct {
		from Point
		quota
	}
	var turns []turn
	for _, p := range slices.SortedFunc(maps.Keys(quotas), Point.Compare) {
		for _, q := range quotas[p] {
			turns = append(turns, turn{p, q})
		}
	}
	remaining := func(f steps.Formula, turns []turn) steps.Formula {
		for _, t := range turns {
			args := []steps.Formula{f, steps.Pair{From: t.from, To: t.to}, number.Int(int64(t.places))}
			f = steps.Apply{Operator: "polarize", Args: args[:min(1+t.places, 3)]}
		}
		return f
	}
	value := remaining(f, turns)
	run.Record(steps.Step{
		Rule: "Capelli operator", Note: "each point is polarized by uj as often as it stands in column j of the first tableau",
		Before: steps.Apply{Operator: "capelli", Args: []steps.Formula{linear.Single(number.Int(1), s), f}}, After: value,
	})
	for i, t := range turns {
		if f, err = Polarize(run, f, t.from, t.to, t.places); err != nil {
			return f, err
		}
		step := steps.Step{Rule: "polarization", Note: fmt.Sprintf("%v takes the place of %v, in %d of its places and in all ways", t.to, t.from, t.places)}
		step.Before, step.After = value, remaining(f, turns[i+1:])
		value = step.After
		run.Record(step)
	}
	return f, nil
}

// quota says that a point is to be replaced by another in so many places.
type quota struct {
	to     Point
	places int
}

func polarize(run *steps.Run, f Tableaux, quotas map[Point][]quota) (Tableaux, error) {
	return linear.Map(run, f, func(out *linear.Builder[Tableau], t linear.Term[Tableau]) error {
		if err := reserveCells(t.Mono); err != nil {
			return err
		}
		var cells []Point // the entries, with the end of each row
		spare := map[Point]int{}
		for _, row := range t.Mono.Rows() {
			for _, p := range row.Points() {
				cells = append(cells, p)
				spare[p]++
			}
			cells = append(cells, Point{"\xff"})
			spare[Point{"\xff"}]++
		}
		for p, list := range quotas {
			for _, q := range list {
				if spare[p] -= q.places; spare[p] < 0 {
					return nil
				}
			}
		}
		var fill func(i int, code []byte)
		fill = func(i int, code []byte) {
			if i == len(cells) {
				out.Add(t.Coef, Tableau{string(code)})
			}
			if i == len(cells) || run.Err() != nil {
				return
			}
			p := cells[i]
			for k := range quotas[p] {
				if q := &quotas[p][k]; q.places > 0 {
					q.places--
					fill(i+1, append(code, q.to.key...))
					q.places++
				}
			}
			if spare[p] > 0 {
				spare[p]--
				fill(i+1, append(code, p.key...))
				spare[p]++
			}
		}
		fill(0, nil)
		return run.Err()
	})
}

func reserveCells(t Tableau) error {
	cells := 0
	for _, r := range t.Rows() {
		cells += r.Len()
	}
	if cells > maxCells {
		return errCells
	}
	return nil
}

// Ros applies the roll-and-sort operator: each row is permuted in all ways, with signs, and then each column is sorted.
func Ros(run *steps.Run, f Tableaux) (Tableaux, error) { return rollAndSort(run, f, false) }

// Sros returns the straight terms of [Ros], without forming the others.
func Sros(run *steps.Run, f Tableaux) (Tableaux, error) { return rollAndSort(run, f, true) }

func rollAndSort(run *steps.Run, f Tableaux, straight bool) (Tableaux, error) {
	a := newAlphabet(RowsOf(f), nil)
	var all []term
	done, operator := linear.NewChain(Tableaux{}), map[bool]string{false: "ros", true: "sros"}[straight]
	var value steps.Formula = steps.Apply{Operator: operator, Args: []steps.Formula{f}}
	for i, t := range f.Terms() {
		rows := a.array(t.Mono.Rows())
		if !slices.IsSortedFunc(rows, func(x, y []letter) int { return len(y) - len(x) }) {
			return Tableaux{}, errors.New("columns can be sorted only if no row is longer than the one above it")
		}
		sign := 1
		for _, row := range rows {
			sign *= sortSigned(row, cmp.Compare)
		}
		var terms []term
		inner, note := run.Nested(), "an entry repeats in a row, so the signs cancel"
		if sign != 0 {
			var err error
			if terms, err = roll(inner, a, term{t.Coef.Mul(number.Int(int64(sign))), rows}, straight); err != nil {
				return Tableaux{}, err
			}
			note = "the rows of the first tableau are permuted, column by column"
		}
		if all = append(all, terms...); run.Tracing() {
			step := steps.Step{Rule: "roll and sort", Note: note, Before: value, Steps: inner.Steps()}
			if _, step.After = done.Add(a.shownFormally(terms...)); i+1 < f.Len() {
				step.After = steps.Sum{step.After, steps.Apply{Operator: operator, Args: []steps.Formula{linear.FromSorted(f.Terms()[i+1:])}}}
			}
			value = step.After
			run.Record(step)
		}
	}
	return a.tableaux(run, all)
}
