package modp

import (
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"sync/atomic"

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
	images [][]uint32 // by prime, until all are found
	size   int
	nums   []big.Int
	parts  []fractionPart // the last is open
}

// fractionPart is a stretch of numerators with one denominator, which is a multiple of those before.
type fractionPart struct {
	from int
	den  *big.Int
}

func (r *liftedRow) numerators(part int) []big.Int {
	if part+1 < len(r.parts) {
		return r.nums[r.parts[part].from:r.parts[part+1].from]
	}
	return r.nums[r.parts[part].from:]
}

func (r *liftedRow) den() *big.Int { return r.parts[len(r.parts)-1].den }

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
			parallel.Each(len(reducers), len(ready), func(worker, i int) {
				reducers[worker].serial = true
				ready[i].rows, ready[i].err = image(ready[i].field, &reducers[worker])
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
			l.rows = append(l.rows, liftedRow{size: len(row), parts: []fractionPart{{0, big.NewInt(1)}}})
		}
	}
	own := uint32(1)
	for i, g := range l.fields {
		own, l.cofactors[i] = f.Mul(own, g.P), g.Mul(l.cofactors[i], f.P)
	}
	l.fields, l.cofactors = append(l.fields, f), append(l.cofactors, own)
	for i, row := range image {
		if r := &l.rows[i]; len(r.nums) < r.size {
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
		if r := &l.rows[i]; len(r.nums) < r.size {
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
	scale(r.den())
	r.nums = slices.Grow(r.nums, r.size-len(r.nums))
	digits, room, multiple, nearest := make([]uint32, len(fields)), make([]big.Int, 2*bits.Len(uint(len(fields)/leafPrimes))+4), new(big.Int), new(big.Int)
	var words []big.Word // room for the numerators
	for k := len(r.nums); k < r.size; k++ {
		if err := run.Err(); err != nil {
			return err
		}
		var quotient uint64 // of the sum by the modulus, times 2^32
		for i, f := range fields {
			digits[i] = f.Mul(r.images[i][k], weights[i])
			quotient += uint64(f.scaled(digits[i]))
		}
		x := tree.combine(digits, fields, room)
		x.Sub(x, multiple.Mul(tree.modulus, nearest.SetUint64((quotient+1<<31)>>32)))
		if x.Sign() != 0 && x.BitLen()+margin > tree.modulus.BitLen() {
			var more *big.Int
			if x, more = fraction(run, x, tree.modulus); more == nil {
				return errMorePrimes
			}
			scale(more)
			r.parts = append(r.parts, fractionPart{k, more.Mul(more, r.den())})
		} else if tree.modulus.BitLen() < margin {
			return errMorePrimes
		}
		n := len(x.Bits())
		if len(words) < n {
			words = make([]big.Word, n*min(r.size-k, 32))
		}
		r.nums = r.nums[:k+1]
		if r.nums[k].SetBits(append(words[:0:n], x.Bits()...)); x.Sign() < 0 {
			r.nums[k].Neg(&r.nums[k])
		}
		words = words[n:]
	}
	r.images = nil
	return nil
}

// Row takes the fractions of a row to lowest terms, once all are found.
func (l *Lifting) Row(i int) []number.Rat {
	r := &l.rows[i]
	fractions, nums := make([]number.Rat, 0, r.size), make([]*big.Int, 0, r.size)
	for part := range r.parts {
		nums = nums[:0]
		for k, some := 0, r.numerators(part); k < len(some); k++ {
			nums = append(nums, &some[k])
		}
		fractions = append(fractions, number.Fractions(nums, r.parts[part].den)...)
	}
	return fractions
}

// Integers returns a 1 and then the fractions of a row, all times a common denominator.
func (l *Lifting) Integers(i int) []*big.Int {
	r := &l.rows[i]
	all := []*big.Int{r.den()}
	for part := range r.parts {
		factor, nums := new(big.Int).Quo(r.den(), r.parts[part].den), r.numerators(part)
		for k := range nums {
			all = append(all, new(big.Int).Mul(&nums[k], factor))
		}
	}
	return all
}

// Agrees reports whether the fractions have an image.
func (l *Lifting) Agrees(f *Field, image [][]uint32) bool {
	var differs atomic.Bool
	parallel.Pieces(parallel.Workers(), min(len(l.rows), len(image)), 2*Width, func(from, to int) {
		if residues := (residues{Field: f}); !slices.EqualFunc(l.rows[from:to], image[from:to], residues.agree) {
			differs.Store(true)
		}
	})
	return len(l.rows) == len(image) && !differs.Load()
}

func (r *residues) agree(lifted liftedRow, row []uint32) bool {
	agrees := len(row) == lifted.size
	for part := range lifted.parts {
		den, nums := r.of(lifted.parts[part].den), lifted.numerators(part)
		for k := 0; k < len(nums) && agrees; k++ {
			agrees = den != 0 && r.of(&nums[k]) == r.Mul(den, row[lifted.parts[part].from+k])
		}
	}
	return agrees
}
