package rewrite

import (
	"sync"

	"alg/algebra/number"
)

// coef is an integer coefficient in one word without a pointer: below the bound in magnitude it is the integer
// itself, and otherwise the bound plus an index into a coefTable. Each such index has one owner.
type coef int64

const (
	bound      = 1 << 61
	smallRule  = 1 << 15 // a factor below this ...
	smallCoefs = 1 << 46 // ... times a coefficient below this stays below the bound
)

type coefTable struct {
	lock  sync.Mutex // held by add, mul and release, which threads may call at once
	large []number.Rat
	free  []int
}

func (c coef) within(limit coef) bool { return uint64(c+limit) < uint64(2*limit) }

func (t *coefTable) put(n number.Rat) coef {
	if small, ok := n.Int64(); ok && coef(small).within(bound) {
		return coef(small)
	}
	if last := len(t.free) - 1; last >= 0 {
		i := t.free[last]
		t.large[i], t.free = n, t.free[:last]
		return bound + coef(i)
	}
	t.large = append(t.large, n)
	return bound + coef(len(t.large)-1)
}

func (t *coefTable) get(c coef) number.Rat {
	if c < bound {
		return number.Int(int64(c))
	}
	return t.large[c-bound]
}

// release ends the life of c.
func (t *coefTable) release(c coef) {
	if c >= bound {
		t.releaseLarge(c)
	}
}

func (t *coefTable) releaseLarge(c coef) {
	t.lock.Lock()
	defer t.lock.Unlock()
	t.large[c-bound], t.free = number.Rat{}, append(t.free, int(c-bound))
}

// add returns a + b, and releases both.
func (t *coefTable) add(a, b coef) coef {
	if a < bound && b < bound && (a + b).within(bound) {
		return a + b
	}
	return t.addLarge(a, b)
}

func (t *coefTable) addLarge(a, b coef) coef {
	defer t.release(a)
	defer t.release(b)
	return t.combine(a, b, number.Rat.Add)
}

func (t *coefTable) combine(a, b coef, f func(x, y number.Rat) number.Rat) coef {
	t.lock.Lock()
	defer t.lock.Unlock()
	return t.put(f(t.get(a), t.get(b)))
}

// mul returns a * b, and releases neither.
func (t *coefTable) mul(a, b coef) coef {
	if a.within(smallCoefs) && b.within(smallRule) {
		return a * b
	}
	return t.mulLarge(a, b)
}

func (t *coefTable) mulLarge(a, b coef) coef { return t.combine(a, b, number.Rat.Mul) }
