package modp

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"alg/algebra/internal/parallel"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Lifting finds rows of fractions from their images modulo more and more primes. A fraction is taken when it leaves 48 bits
// of the modulus unused, which a wrong one does only by chance: the caller must check the result.
type Lifting struct {
	fields    []*Field
	cofactors []uint32 // the product of the other primes, modulo each
	rows      []liftedRow
	nextTry   int
}

// liftedRow is a row of which the first fractions are found. They share most of their denominator, so each is tried
// first as an integer over the denominator so far, and needs few more primes than its numerator takes.
type liftedRow struct {
	images    [][]uint32 // by prime, until all are found
	size      int
	den       *big.Int
	fractions []number.Rat
}

// Primes returns the number of images.
func (l *Lifting) Primes() int { return len(l.fields) }

// Lift reconstructs the rows whose first image is given, from their images at further primes, of which it computes one on
// each thread. It passes over a prime that is unlucky, and fails with [ErrUnlucky] if most are.
func Lift(run *steps.Run, f *Field, first [][]uint32, next func() *Field, image func(*Field, *Reducer) ([][]uint32, error)) (*Lifting, error) {
	type result struct {
		field *Field
		rows  [][]uint32
		err   error
	}
	l, reducers := &Lifting{}, make([]Reducer, parallel.Workers())
	var ready []result // the threads may run ahead, but the images are taken one by one
	l.add(f, first)
	for misses := 0; misses <= l.Primes(); ready = ready[1:] {
		if done, err := l.reconstruct(run); done || err != nil {
			return l, err
		}
		if len(ready) == 0 {
			run.Report(fmt.Sprintf("rational reconstruction: %d primes", l.Primes()))
			for range max(1, (l.nextTry-l.Primes())/len(reducers)) * len(reducers) {
				ready = append(ready, result{field: next()})
			}
			_ = parallel.For(len(reducers), len(ready), func(worker, i int) error { // errors are kept with the results
				reducers[worker].serial = true
				ready[i].rows, ready[i].err = image(ready[i].field, &reducers[worker])
				return nil
			})
		}
		if err := ready[0].err; errors.Is(err, ErrUnlucky) {
			misses++
		} else if err != nil {
			return nil, err
		} else {
			l.add(ready[0].field, ready[0].rows)
		}
	}
	return nil, ErrUnlucky
}

// add takes over an image, with rows of the same lengths as in the others.
func (l *Lifting) add(f *Field, image [][]uint32) {
	if l.fields == nil {
		for _, row := range image {
			l.rows = append(l.rows, liftedRow{size: len(row), den: big.NewInt(1)})
		}
	}
	own := uint32(1)
	for i, g := range l.fields {
		own, l.cofactors[i] = f.Mul(own, g.P), g.Mul(l.cofactors[i], f.P)
	}
	l.fields, l.cofactors = append(l.fields, f), append(l.cofactors, own)
	for i, row := range image {
		if r := &l.rows[i]; len(r.fractions) < r.size {
			r.images = append(r.images, row)
		}
	}
}

var errMorePrimes = errors.New("more primes are needed")

// reconstruct tries, after every few primes, to find the fractions, and reports whether all are found.
func (l *Lifting) reconstruct(run *steps.Run) (bool, error) {
	if len(l.fields) < l.nextTry {
		return false, run.Err()
	}
	l.nextTry = len(l.fields) + 1 + len(l.fields)/16
	tree, weights := newProducts(l.fields), make([]uint32, len(l.fields))
	for i, f := range l.fields {
		weights[i] = f.Inverse(l.cofactors[i])
	}
	err := parallel.For(parallel.Workers(), len(l.rows), func(_, i int) error {
		if r := &l.rows[i]; len(r.fractions) < r.size {
			return r.advance(run, l.fields, tree, slices.Clone(weights))
		}
		return nil
	})
	if errors.Is(err, errMorePrimes) {
		return false, run.Err()
	}
	return err == nil, err
}

// advance finds further fractions. It takes over the weights of the Chinese remainder theorem.
func (r *liftedRow) advance(run *steps.Run, fields []*Field, tree *products, weights []uint32) error {
	scale := func(by *big.Int) {
		for i, f := range fields {
			weights[i] = f.Mul(weights[i], f.ofInt(by))
		}
	}
	scale(r.den)
	var nums []*big.Int
	flush := func() { r.fractions, nums = append(r.fractions, number.Fractions(nums, r.den)...), nums[:0] }
	defer flush()
	digits, room, quotient := make([]uint32, len(fields)), make([]big.Int, 64), new(big.Int)
	for k := len(r.fractions); k < r.size; k++ {
		if err := run.Err(); err != nil {
			return err
		}
		for i, f := range fields {
			digits[i] = f.Mul(r.images[i][k], weights[i])
		}
		x := new(big.Int)
		quotient.QuoRem(tree.combine(digits, fields, room), tree.modulus, x)
		if other := quotient.Sub(x, tree.modulus); other.CmpAbs(x) < 0 {
			x.Set(other)
		}
		if x.Sign() != 0 && x.BitLen()+margin > tree.modulus.BitLen() {
			var more *big.Int
			if x, more = fraction(run, x, tree.modulus); more == nil {
				return errMorePrimes
			}
			flush()
			scale(more)
			r.den = more.Mul(more, r.den)
		} else if tree.modulus.BitLen() < margin {
			return errMorePrimes
		}
		if nums = append(nums, x); len(nums)*len(x.Bits()) > 1<<16 {
			flush()
		}
	}
	r.images = nil
	return nil
}

// Row returns the fractions of a row, once all are found.
func (l *Lifting) Row(i int) []number.Rat { return l.rows[i].fractions }

// Agrees reports whether the fractions have an image.
func (l *Lifting) Agrees(f *Field, image [][]uint32) bool {
	return slices.EqualFunc(l.rows, image, func(r liftedRow, residues []uint32) bool {
		return slices.EqualFunc(r.fractions, residues, func(c number.Rat, x uint32) bool { return f.Of(c) == x })
	})
}

// products is a balanced tree of the products of some primes, with one or two at a leaf.
type products struct {
	modulus     *big.Int
	left, right *products
}

func half(n int) int { return (n + 2) / 4 * 2 }

func newProducts(fields []*Field) *products {
	if len(fields) <= 2 {
		product := uint64(1)
		for _, f := range fields {
			product *= uint64(f.P)
		}
		return &products{modulus: new(big.Int).SetUint64(product)}
	}
	left, right := newProducts(fields[:half(len(fields))]), newProducts(fields[half(len(fields)):])
	return &products{new(big.Int).Mul(left.modulus, right.modulus), left, right}
}

// combine returns, in room[0], the sum of each digit times the product of the other primes.
func (t *products) combine(digits []uint32, fields []*Field, room []big.Int) *big.Int {
	switch len(digits) {
	case 1:
		return room[0].SetUint64(uint64(digits[0]))
	case 2:
		return room[0].SetUint64(uint64(digits[0])*uint64(fields[1].P) + uint64(digits[1])*uint64(fields[0].P))
	}
	n := half(len(digits))
	room[0].Mul(t.left.combine(digits[:n], fields[:n], room[2:]), t.right.modulus)
	room[1].Mul(t.right.combine(digits[n:], fields[n:], room[2:]), t.left.modulus)
	return room[0].Add(&room[0], &room[1])
}
