package modp

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"unsafe"

	"alg/algebra/internal/parallel"
	"alg/algebra/steps"
)

// IntegerRow is a sparse row whose entries, that of the lead first, are one of the lists of a [Division].
type IntegerRow struct {
	Lead    uint32
	Cols    []uint32
	Numbers int
}

// Division is rows of integers, with pivots by which they are to be reduced. No lead is 0.
type Division struct {
	Frame
	Numbers      [][]*big.Int
	Pivots, Rows []IntegerRow // as for [Reducer.Load]
}

var errRemainder = errors.New("a row has a remainder")

// maxPrimes is a small part of those that [Primes] has.
const maxPrimes = 1 << 22

// IsExact reports whether every row reduces to zero over a field, or for nil over the rationals. It leaves nothing to chance:
// a remainder that is zero modulo primes whose product exceeds its numerator is zero.
func (d *Division) IsExact(run *steps.Run, over *Field) (bool, error) {
	all := make([]digits, len(d.Numbers))
	var leads []*big.Int
	for _, rows := range [...][]IntegerRow{d.Pivots, d.Rows} {
		for _, row := range rows {
			if numbers := d.Numbers[row.Numbers]; all[row.Numbers] == nil && run.Err() == nil {
				all[row.Numbers], leads = digitsOf(numbers), append(leads, numbers[0])
			}
		}
	}
	fields := []*Field{over}
	if over == nil {
		count := d.height(run)/30 + 1
		if count > maxPrimes {
			return false, errors.New("the remainders may be too long for an exact check")
		}
		fields = nil
		for primes := NewPrimes(0); len(fields) < int(count) && run.Err() == nil; {
			if f := primes.Next(); !slices.ContainsFunc(leads, func(x *big.Int) bool { return f.ofInt(x) == 0 }) {
				fields = append(fields, f)
			}
		}
	}
	if err := run.Err(); err != nil {
		return false, err
	}
	images := make([]divisionImage, parallel.Workers())
	err := parallel.For(len(images), len(fields), func(worker, i int) error {
		run.Report(fmt.Sprintf("exact check: %d rows, prime %d of %d", len(d.Rows), i+1, len(fields)))
		images[worker].serial = len(fields) > 1
		return images[worker].check(run, d, all, fields[i])
	})
	if errors.Is(err, errRemainder) {
		return false, nil
	}
	return err == nil, err
}

// digits is a list of integers as vectors of their digits in base 2^24, from the lowest, so that the kernels can take it modulo
// a prime. Each has had the highest bit added, which makes it positive; a last vector holds that bit, to be taken off again.
type digits []Vector

func digitsOf(numbers []*big.Int) digits {
	count, lines := 1, (len(numbers)+Width-1)/Width
	for _, x := range numbers {
		count = max(count, x.BitLen()/24+1)
	}
	all := digits(slices.Collect(slices.Chunk(make(Vector, (count+1)*lines), lines)))
	offset, sum, bytes := new(big.Int).Lsh(big.NewInt(1), uint(24*count-1)), new(big.Int), make([]byte, 3*count)
	for k, x := range numbers {
		sum.Add(x, offset).FillBytes(bytes)
		for j, vector := range all[:count] {
			b := bytes[3*(count-1-j):]
			*vector.At(k) = uint32(b[0])<<16 | uint32(b[1])<<8 | uint32(b[2])
		}
		*all[count].At(k) = 1 << 23
	}
	return all
}

// times returns the numbers times a factor, in some room.
func (d digits) times(f *Field, factor uint32, room Vector) Vector {
	room = sized(room, len(d[0]))
	clear(room)
	for j, vector := range d[:len(d)-1] {
		if j > 0 {
			factor = f.Mul(factor, f.Reduce(1<<24))
		}
		f.AddScaled(room, factor, vector)
	}
	f.AddScaled(room, f.Neg(factor), d[len(d)-1])
	return room
}

// divisionImage is the room of one thread.
type divisionImage struct {
	Reducer
	numbers []Vector
}

func (im *divisionImage) check(run *steps.Run, d *Division, all []digits, f *Field) error {
	im.numbers = sized(im.numbers, len(all))
	for i, list := range all {
		if list != nil {
			im.numbers[i] = list.times(f, f.Inverse(f.ofInt(d.Numbers[i][0])), im.numbers[i])
		}
	}
	rows := im.Load(f, d.Frame, len(d.Pivots), len(d.Rows))[:0]
	for _, part := range [...][]IntegerRow{d.Pivots, d.Rows} {
		for _, row := range part {
			rows = append(rows, Row{Lead: row.Lead, Cols: row.Cols, Coefs: unsafe.Slice(im.numbers[row.Numbers].At(0), 1+len(row.Cols))[1:]})
		}
	}
	return im.vanish(run, rows[len(d.Pivots):])
}

// vanish returns errRemainder unless the rows reduce to zero.
func (r *Reducer) vanish(run *steps.Run, rows []Row) error {
	err := parallel.For(r.threadsFor(blocksFor(len(rows)), r.arrange()), blocksFor(len(rows)), func(worker, i int) error {
		b := r.blocks[worker]
		b.reset(r.field, r.frame.Size)
		for lane := range min(Width, len(rows)-i*Width) {
			b.load(lane, &rows[i*Width+lane])
		}
		free, err := r.sweep(run, b)
		if b.gather(free); err == nil && b.occupied != 0 {
			return errRemainder
		}
		return err
	})
	if err != nil {
		r.blocks = nil
	}
	return err
}

// height bounds the bits of the numerator of any entry of a remainder. Such an entry is a sum over chains of pivots, of which each
// has the lead of the next in its tail, and each chain divides by its leading entries. So its denominator holds a factor no more often
// than some chain does.
func (d *Division) height(run *steps.Run) float64 {
	leads, seen := map[int]*big.Int{}, map[string]bool{}
	var factors []*big.Int
	tails := make([][]uint32, len(d.Pivots)) // without their zeros
	for i, pivot := range d.Pivots {
		tails[i] = make([]uint32, 0, len(pivot.Cols))
		for k, x := range d.Numbers[pivot.Numbers][1:] {
			if x.Sign() != 0 {
				tails[i] = append(tails[i], pivot.Cols[k])
			}
		}
		if leads[pivot.Numbers] == nil && run.Err() == nil {
			lead := new(big.Int).Abs(d.Numbers[pivot.Numbers][0])
			if leads[pivot.Numbers] = lead; !seen[string(lead.Bytes())] {
				factors, seen[string(lead.Bytes())] = refined(factors, lead), true
			}
		}
	}
	total, times, counts := float64(d.magnitude()), make([]int, len(d.Numbers)), make([]int, d.Size)
	for k := 0; k < len(factors) && run.Err() == nil; k++ {
		for i, lead := range leads {
			times[i] = multiplicity(factors[k], lead)
		}
		clear(counts)
		for i, pivot := range d.Pivots {
			if n := counts[pivot.Lead] + times[pivot.Numbers]; n > 0 {
				for _, c := range tails[i] {
					counts[c] = max(counts[c], n)
				}
			}
		}
		size := float64(factors[k].BitLen())
		if factors[k].IsUint64() {
			size = math.Log2(float64(factors[k].Uint64())) + 1e-6
		}
		total += size * float64(slices.Max(counts))
	}
	return total
}

// magnitude returns a power of two that no entry of a remainder reaches.
func (d *Division) magnitude() (most int) {
	const none = math.MinInt / 2
	// An entry is a sum of so many terms, each below a power of two.
	terms, powers := make([]uint, d.Size), slices.Repeat([]int{none}, d.Size)
	for _, row := range d.Rows {
		for k, x := range d.Numbers[row.Numbers] {
			c := row.Lead
			if k > 0 {
				c = row.Cols[k-1]
			}
			terms[c], powers[c] = 1, max(powers[c], x.BitLen())
		}
	}
	for _, pivot := range d.Pivots {
		if numbers := d.Numbers[pivot.Numbers]; terms[pivot.Lead] > 0 {
			factor := powers[pivot.Lead] + bits.Len(terms[pivot.Lead]-1) - (numbers[0].BitLen() - 1)
			for k, c := range pivot.Cols {
				if length := numbers[k+1].BitLen(); length > 0 {
					terms[c], powers[c] = terms[c]+1, max(powers[c], factor+length)
				}
			}
		}
	}
	for _, c := range d.Free {
		most = max(most, powers[c]+bits.Len(terms[c]))
	}
	return most
}

// refined returns coprime numbers of which x, and each of some coprime numbers, is a product.
func refined(factors []*big.Int, x *big.Int) []*big.Int {
	for open := []*big.Int{x}; len(open) > 0; {
		x, open = open[len(open)-1], open[:len(open)-1]
		for i := 0; i < len(factors) && x.BitLen() > 1; {
			common := new(big.Int).GCD(nil, nil, factors[i], x)
			if common.BitLen() == 1 {
				i++
			} else if x = new(big.Int).Quo(x, common); common.Cmp(factors[i]) != 0 {
				open, factors = append(open, common, new(big.Int).Quo(factors[i], common)), slices.Delete(factors, i, i+1)
			}
		}
		if x.BitLen() > 1 {
			factors = append(factors, x)
		}
	}
	return factors
}

func multiplicity(factor, x *big.Int) (n int) {
	for quotient, rest := new(big.Int).Set(x), new(big.Int); ; n++ {
		if quotient.QuoRem(quotient, factor, rest); rest.Sign() != 0 {
			return n
		}
	}
}
