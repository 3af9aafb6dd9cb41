package f4

import (
	"cmp"
	"math"
	"slices"

	"alg/algebra/internal/heap"
	"alg/algebra/internal/modp"
	"alg/algebra/steps"
)

// maxQuotient is the greatest dimension for which a change of order, whose cost is its cube, is tried.
const maxQuotient = 10_000

// change is a change of order by the algorithm of Faugère, Gianni, Lazard and Mora (1993). It goes up through the monomials
// of the new order, and each whose normal form depends on those before leads an element.
type change struct {
	stairs  []uint32   // the monomials that no leading monomial of the old basis divides
	places  []int32    // by monomial: its place on the stairs, or after them in reduced; from 1
	shifts  [][]uint32 // by generator and place: the product
	border  round      // the reduction of those products that are not on the stairs and lead no element
	reduced [][]uint32 // the monomials of the old basis, and then those of the border
	visits  []visit
}

// visit is a generator times a monomial of the new stairs.
type visit struct {
	generator, from int
	tail            []int // for an element, its places on the new stairs
	element         bool
}

func (e *Engine) staircase(heads [][]uint32) (*change, error) {
	c, seen := &change{shifts: make([][]uint32, len(e.singles))}, map[uint32]bool{}
	for x := range e.singles {
		if !slices.ContainsFunc(heads, func(monos []uint32) bool { return int(e.lane(e.of(monos[0]), x)) == e.degree(e.of(monos[0])) }) {
			return nil, ErrLargeQuotient
		}
	}
	visit := func(id uint32) {
		if !seen[id] && !slices.ContainsFunc(heads, func(monos []uint32) bool { return e.divides(e.of(monos[0]), e.of(id)) }) {
			c.stairs = append(c.stairs, id)
		}
		seen[id] = true
	}
	visit(e.one)
	for k := 0; k < len(c.stairs) && e.failure() == nil; k++ {
		for x, single := range e.singles {
			c.shifts[x] = append(c.shifts[x], e.product(c.stairs[k], single))
			visit(c.shifts[x][k])
		}
		if len(c.stairs) > maxQuotient {
			return nil, ErrLargeQuotient
		}
	}
	return c, e.failure()
}

// changeOrder returns the basis in the target order. It finds the normal forms of products only as it needs them.
func (e *Engine) changeOrder(image *image, old Basis) (basis Basis, err error) {
	c, err := e.staircase(old.Monos)
	if err == nil && e.BeforeChange != nil {
		err = e.BeforeChange(int(min(math.Pow(float64(len(c.stairs)), 3)/32, math.MaxInt32)))
	}
	if err != nil {
		return basis, err
	}
	e.change, c.places = c, make([]int32, len(e.facts))
	for i, id := range c.stairs {
		c.places[id] = int32(i + 1)
	}
	q := c.newQuotient(image.Field)
	c.addReduced(old.Monos)
	q.addForms(old.Tails)
	var border []source
	type candidate struct {
		id uint32
		visit
	}
	queue, candidates := heap.Min[string]{""}, map[string]candidate{"": {e.one, visit{from: -1}}}
	var found []uint32 // the new stairs
	for len(queue) > 0 {
		next := candidates[queue.Pop()]
		if slices.ContainsFunc(basis.Monos, func(monos []uint32) bool { return e.divides(e.of(monos[0]), e.of(next.id)) }) {
			continue
		}
		if missing := e.missingForms(q, next.visit); len(missing) > 0 {
			r, tails, err := e.reduceTails(image, e.newMatrix(false), missing)
			if err != nil {
				return basis, err
			}
			border = append(border, missing...)
			c.addReduced(r.fresh)
			q.addForms(tails)
		}
		relation, err := q.visit(e.run, next.visit)
		if err != nil {
			return basis, err
		}
		if next.element = relation != nil; next.element {
			monos, tail := []uint32{next.id}, []uint32{}
			for k, id := range slices.Backward(found) {
				if x := *relation.At(k); x != 0 {
					monos, tail, next.tail = append(monos, id), append(tail, x), append(next.tail, k)
				}
			}
			basis.Monos, basis.Tails = append(basis.Monos, monos), append(basis.Tails, tail)
		} else {
			for x, single := range e.singles {
				id := e.product(next.id, single)
				key := e.Target(e.exponents(id))
				if _, queued := candidates[key]; !queued {
					candidates[key] = candidate{id, visit{generator: x, from: len(found)}}
					queue.Push(key)
				}
			}
			found = append(found, next.id)
		}
		c.visits = append(c.visits, next.visit)
	}
	c.border.fresh = c.reduced[len(old.Monos):]
	c.border.matrix = &matrix{}
	return basis, e.preprocess(c.border.matrix, image.support, nil, border)
}

func (c *change) addReduced(all [][]uint32) {
	for _, monos := range all {
		c.reduced = append(c.reduced, monos)
		c.places[monos[0]] = int32(len(c.stairs) + len(c.reduced))
	}
}

// missingForms returns the multiples that lead with those products that a visit needs and whose normal forms are unknown.
func (e *Engine) missingForms(q *quotient, v visit) (missing []source) {
	for j := 0; j < len(q.stairs) && v.from >= 0; j++ {
		if id := q.shifts[v.generator][j]; q.places[id] == 0 && *q.found[v.from].At(j) != 0 {
			n := slices.IndexFunc(e.active, func(i int) bool { return e.divides(e.of(e.lead(i)), e.of(id)) })
			missing = append(missing, source{element: int32(e.active[n]), multiplier: e.quotient(id, e.lead(e.active[n]))})
		}
	}
	return missing
}

func (c *change) replay(run *steps.Run, image *image, old [][]uint32) (tails [][]uint32, err error) {
	border, err := c.border.replayTails(run, image)
	if err != nil {
		return nil, err
	}
	q := c.newQuotient(image.Field)
	q.addForms(old)
	q.addForms(border)
	for _, v := range c.visits {
		relation, err := q.visit(run, v)
		if err != nil {
			return nil, err
		}
		if v.element != (relation != nil) {
			return nil, modp.ErrUnlucky
		}
		if v.element {
			tail := make([]uint32, len(v.tail))
			for i, k := range v.tail {
				tail[i], *relation.At(k) = *relation.At(k), 0
			}
			if tails = append(tails, tail); relation.First() != len(q.found) {
				return nil, modp.ErrUnlucky
			}
		}
	}
	return tails, nil
}

// quotient is the linear algebra of a change of order at one prime.
type quotient struct {
	*change
	field *modp.Field
	forms []modp.Vector // the negated normal forms of the leading monomials of reduced
	found []modp.Vector // the normal forms of the new stairs
	span  *modp.Span    // of those
}

func (c *change) newQuotient(f *modp.Field) *quotient {
	return &quotient{change: c, field: f, span: modp.NewSpan(f, len(c.stairs))}
}

func (q *quotient) addForms(tails [][]uint32) {
	for _, tail := range tails {
		form := modp.NewVector(len(q.stairs))
		for k, id := range q.reduced[len(q.forms)][1:] {
			*form.At(int(q.places[id]) - 1) = tail[k]
		}
		q.forms = append(q.forms, form)
	}
}

// visit extends the new stairs, or returns the relation of the monomial with them, in which it comes last with a 1.
func (q *quotient) visit(run *steps.Run, v visit) (modp.Vector, error) {
	f, size := q.field, len(q.stairs)
	form := modp.NewVector(size)
	if v.from < 0 && size > 0 {
		*form.At(0) = 1
	}
	for j := 0; j < size && v.from >= 0; j++ {
		switch x, place := *q.found[v.from].At(j), int(q.places[q.shifts[v.generator][j]])-1; {
		case x == 0:
		case place < 0:
			return nil, modp.ErrUnlucky
		case place < size:
			*form.At(place) = f.Reduce(uint64(*form.At(place) + x))
		default:
			f.AddScaled(form, f.Neg(x), q.forms[place-size])
		}
	}
	relation, err := q.span.Add(run, form)
	if relation == nil {
		q.found = append(q.found, form)
	}
	return relation, cmp.Or(err, run.Err())
}
