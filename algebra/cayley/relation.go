package cayley

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
)

func (c *Contractor) padded(r bracket.Row) flat { return append(r.Points(), c.pads[r.Len():]...) }

// relation returns the Grassmann-Plücker polynomial that moves each point of the pool to the head. It is zero if a
// bracket of it is padded otherwise than a Mourrain bracket.
func (c *Contractor) relation(head, pool flat) plucker {
	key := [2]bracket.Row{bracket.NewRow(head...), bracket.NewRow(pool...)}
	relation, found := c.known[key]
	if found {
		return plucker{relation, head, pool, number.Int(1)}
	}
	for i, p := range pool {
		first, okFirst := c.unpadded(append(slices.Clip(head), p))
		second, okSecond := c.unpadded(slices.Concat(pool[:i], pool[i+1:]))
		if first.IsZero() || second.IsZero() {
			continue
		}
		if !okFirst || !okSecond {
			relation = bracket.Poly{}
			break
		}
		relation = relation.Add(bracket.Scale(first, second.Lead().Coef.Mul(number.Parity(i)), second.Lead().Mono))
	}
	c.known[key] = relation
	return plucker{relation, head, pool, number.Int(1)}
}

func (c *Contractor) unpadded(points flat) (p bracket.Poly, valid bool) {
	p, valid = unpadded(c.pads, points)
	return c.space.Prune(p), valid
}

func without(f, g flat) flat {
	return slices.DeleteFunc(slices.Clone(f), func(p bracket.Point) bool { return slices.Contains(g, p) })
}

// exchanges returns the relations that hold two products of two brackets, if these are as [Ab][Dc] and [Ac][Db] (formula 5.7).
func (c *Contractor) exchanges(first, second []bracket.Row) (relations []plucker) {
	p, q := c.padded(first[0]), c.padded(first[1])
	for k := range 2 {
		u, v := c.padded(second[k]), c.padded(second[1-k])
		b, d := without(p, u), without(u, p)
		if len(b) == 1 && slices.Equal(without(q, v), d) && slices.Equal(without(v, q), b) {
			relations = append(relations, c.relation(without(p, b), append(slices.Clip(q), b[0])), c.relation(without(q, d), append(slices.Clip(p), d[0])))
		}
	}
	return relations
}

// explosions returns the relations that move one point of the bracket a to b.
func (c *Contractor) explosions(a, b bracket.Row) (relations []plucker) {
	head, pool := c.padded(a), c.padded(b)
	for _, moved := range without(head, pool) {
		relations = append(relations, c.relation(without(head, flat{moved}), append(slices.Clip(pool), moved)))
	}
	return relations
}
