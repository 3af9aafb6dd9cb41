package geometry

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/incidence"
	"alg/algebra/planar"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// move gives a point a new definition, and makes the construction again in an order that suits it.
func move(s *brackets.Space, t *core.Thread, x brackets.Placement, pos lang.Pos) error {
	all := maps.Clone(s.Placed)
	old, constructed := all[x.Point.String()]
	if s.HasFixedPoints() {
		return errFixedMove
	} else if constructed {
		x.Order = old.Order
	}
	all[x.Point.String()] = x
	var ordered []brackets.Placement
	var followers []string
	follows, done := map[bracket.Point]bool{x.Point: true}, map[bracket.Point]bool{}
	var visit func(y brackets.Placement) error
	visit = func(y brackets.Placement) error {
		if finished, seen := done[y.Point]; finished {
			return nil
		} else if seen {
			return fmt.Errorf("%w: %v would be constructed from itself", planar.ErrCircular, x.Point)
		} else if constructed && y.Pruned && y.Order > old.Order {
			return fmt.Errorf("%v cannot be moved: the formula of %v may have lost brackets that vanish only where it is now", x.Point, y.Point)
		}
		done[y.Point] = false
		for _, p := range parents(y) {
			if parent, placed := all[p.String()]; placed {
				if err := visit(parent); err != nil {
					return err
				}
			}
			if follows[p] && !follows[y.Point] {
				follows[y.Point], followers = true, append(followers, y.Point.String())
			}
		}
		y.Order, done[y.Point] = len(ordered), true
		ordered = append(ordered, y)
		return nil
	}
	for _, y := range slices.SortedFunc(maps.Values(all), func(a, b brackets.Placement) int { return a.Order - b.Order }) {
		if err := visit(y); err != nil {
			return err
		}
	}
	core.Assign(t, &s.Placed, map[string]brackets.Placement{})
	core.Assign(t, &s.Construction, incidence.New(s.Cayley().Size))
	core.Assign(t, &s.LastProof, nil)
	for _, y := range ordered {
		err := place(s, t, y)
		if err == nil && follows[y.Point] && s.InScene(y.Point) {
			err = check(t, s, planar.Name(y.Point), true)
		}
		if err != nil && y.Point != x.Point && t.Run.Err() == nil {
			return fmt.Errorf("%v cannot follow: %w", y.Point, err)
		} else if err != nil {
			return err
		}
	}
	if followers == nil {
		t.Note(pos, "%v is moved", x.Point)
	} else {
		t.Note(pos, "%v is moved, and with it %s", x.Point, core.Shortened(strings.Join(followers, ", ")))
	}
	return nil
}
