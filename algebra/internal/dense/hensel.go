package dense

import (
	"math"
	"math/big"
)

// hensel lifts the monic factors of a polynomial from a prime to its powers, along a tree of their products
// (von zur Gathen and Gerhard, Modern Computer Algebra, section 15.5).
type hensel struct {
	poll     Poll
	poly     []big.Int
	prime    *Word
	exponent int // of the modulus of the products
	inverted int // of the modulus of the inverses
	root     *node
	leaves   []*node
}

type node struct {
	product  []big.Int
	children [2]*node
	inverses [2][]big.Int // for each child, that of the other modulo it
}

func newHensel(poll Poll, poly []big.Int, f *Word, factors [][]uint64) *hensel {
	h, r := &hensel{poll: poll, poly: poly, prime: f, exponent: 1, inverted: 1}, Ring[uint64]{f, poll}
	widened := func(a []uint64) []big.Int {
		b := make([]big.Int, len(a))
		for i, c := range a {
			b[i].SetUint64(c)
		}
		return b
	}
	var build func(factors [][]uint64) (*node, []uint64)
	build = func(factors [][]uint64) (*node, []uint64) {
		if len(factors) == 1 {
			h.leaves = append(h.leaves, &node{product: widened(factors[0])})
			return h.leaves[len(h.leaves)-1], factors[0]
		}
		half, balance := 1, -len(factors[0])
		for _, factor := range factors[1:] {
			balance += len(factor)
		}
		for ; half < len(factors)-1 && balance > len(factors[half]); half++ {
			balance -= 2 * len(factors[half])
		}
		left, a := build(factors[:half])
		right, b := build(factors[half:])
		product := r.Mul(a, b)
		return &node{widened(product), [2]*node{left, right}, [2][]big.Int{widened(r.InverseMod(b, a)), widened(r.InverseMod(a, b))}}, product
	}
	h.root, _ = build(factors)
	return h
}

func (h *hensel) modulo(exponent int) Big {
	return Big{new(big.Int).Exp(h.prime.Size(), big.NewInt(int64(exponent)), nil)}
}

// reach lifts to a modulus of so many bits, and returns it.
func (h *hensel) reach(bits int) Big {
	h.lift(int(float64(bits)/math.Log2(float64(h.prime.P))) + 1)
	return h.modulo(h.exponent)
}

// lift finds the corrections modulo the old modulus only, and brings the inverses up to date when they are needed.
func (h *hensel) lift(exponent int) {
	if exponent <= h.exponent {
		return
	}
	h.lift((exponent + 1) / 2)
	old, next := h.modulo(h.exponent), h.modulo(exponent)
	z, r := Integers{h.poll}, Ring[big.Int]{old, h.poll}
	var visit func(n *node, target []big.Int)
	visit = func(n *node, target []big.Int) {
		if n.product = target; n.children[0] == nil {
			return
		}
		excess := z.Sub(target, z.Mul(n.children[0].product, n.children[1].product))
		for i := range excess {
			excess[i] = *new(big.Int).Quo(&excess[i], old.P)
		}
		excess = old.Image(excess)
		var lifted [2][]big.Int
		for k, child := range n.children {
			m := r.Modulo(child.product)
			if inverse := n.inverses[k]; h.inverted < h.exponent {
				n.inverses[k] = r.Sub(r.Add(inverse, inverse), m.Mul(m.Mul(inverse, inverse), m.Reduce(n.children[1-k].product)))
			}
			lifted[k] = padded(child.product, len(child.product))
			for i, c := range m.Mul(m.Reduce(excess), n.inverses[k]) {
				lifted[k][i] = next.Add(lifted[k][i], next.Mul(c, *old.P))
			}
		}
		visit(n.children[0], lifted[0])
		visit(n.children[1], lifted[1])
	}
	visit(h.root, Ring[big.Int]{next, h.poll}.Monic(next.Image(h.poly)))
	h.inverted, h.exponent = h.exponent, exponent
}
