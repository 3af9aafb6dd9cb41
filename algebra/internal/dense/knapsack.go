package dense

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// knapsack finds which modular factors make up the true ones (van Hoeij 2002), from the coefficients of f*g'/g, which are additive in g
// and short for a true factor (Hart, van Hoeij and Novocin 2011).
//
// The lattice always holds, for each true factor, a vector within the bound that starts with its set of modular factors, times the
// scale. So factors whose columns are equal belong together, and if each such class gives a divisor, those are irreducible.
type knapsack struct {
	Integers
	lattice
	poly    []big.Int
	field   Big
	factors [][]big.Int
	scale   int64
	bound   float64 // on the squared length
	tried   int     // the number of classes that last failed at this modulus
}

// feedBits is how many bits of a coefficient enter the lattice at a time. So few keep its entries within a word.
const feedBits = 14

func (z Integers) recombine(a []big.Int, h *hensel) [][]big.Int {
	n := len(h.leaves)
	k := &knapsack{Integers: z, lattice: lattice{poll: z.Poll}, poly: a, scale: 2 * int64(n)}
	k.bound = float64(k.scale) * float64(k.scale) * float64(n)
	for i := range n {
		k.rows = append(k.rows, make([]int64, n))
		k.rows[i][i] = k.scale
	}
	precision := min(k.heightAt(0), k.heightAt(len(a)-2)) + 2*n + 40
	for depth := 4 + n/3; ; depth *= 2 {
		k.field, k.factors, k.tried = h.reach(precision), nil, 0
		for _, leaf := range h.leaves {
			k.factors = append(k.factors, leaf.product)
		}
		if factors := k.divisors(); factors != nil {
			return factors
		}
		depth = min(depth, len(a)/2)
		for _, c := range k.columns(depth) {
			if factors := k.feed(c); factors != nil {
				return factors
			}
		}
		precision *= 2
	}
}

// heightAt bounds the bits of coefficient j of f*g'/g for every divisor g. That of f/(x - root) is a sum over the coefficients of f
// above j, and also one over the others. The first rises with the size of the root and the second falls, so any radius gives a bound.
func (k *knapsack) heightAt(j int) int {
	sums := func(radius float64) (below, above float64) {
		below, above = math.Inf(-1), math.Inf(-1)
		for i := range k.poly {
			size := float64(k.poly[i].BitLen()) + radius*float64(i-j-1)
			if k.poly[i].Sign() != 0 && i <= j {
				below = max(below, size)
			} else if k.poly[i].Sign() != 0 {
				above = max(above, size)
			}
		}
		return below, above
	}
	high := float64(Height(k.poly) + 1)
	for low := -high; high-low > 1/float64(len(k.poly)); {
		if below, above := sums((low + high) / 2); below > above {
			low = (low + high) / 2
		} else {
			high = (low + high) / 2
		}
	}
	return max(int(max(sums(high))), 0) + 1 + 2*bits.Len(uint(len(k.poly)))
}

// column is one coefficient of f*g'/g for each modular factor g.
type column struct {
	values []big.Int
	height int
}

// columns returns so many from each end, the shortest first.
func (k *knapsack) columns(depth int) []column {
	r, all := Ring[big.Int]{k.field, k.Poll}, make([]column, 2*depth)
	f := k.field.Image(k.poly)
	for _, g := range k.factors {
		d := padded(r.Derivative(g), len(g)-1)
		low := r.DivSeries(r.MulSeries(f, d, depth), g, depth)
		high := r.DivSeries(r.MulSeries(reversed(f), reversed(d), depth), reversed(g), depth)
		for j, c := range slices.Concat(low, high) {
			all[j].values = append(all[j].values, c)
		}
	}
	for j := range depth {
		all[j].height, all[depth+j].height = k.heightAt(j), k.heightAt(len(f)-2-j)
	}
	slices.SortStableFunc(all, func(a, b column) int { return a.height - b.height })
	return all
}

// tells reports whether the column is long for some row.
func (k *knapsack) tells(c column) bool {
	var sum, term big.Int
	for _, row := range k.rows {
		k.Poll.check()
		sum.SetInt64(0)
		for i := range c.values {
			sum.Add(&sum, term.Mul(term.SetInt64(row[i]/k.scale), &c.values[i]))
		}
		if rest := k.field.symmetric(k.field.reduced(&sum)); rest.BitLen() > c.height+feedBits {
			return true
		}
	}
	return false
}

// feed adds a column for the fractions value/modulus modulo 1, and refines it by a few binary places at a time. For a true factor
// their sum is an integer, but for half a unit of rounding in each and one unit in all.
func (k *knapsack) feed(c column) [][]big.Int {
	places, n := k.field.P.BitLen()-1-c.height, len(k.factors)
	if places < 2*feedBits || !k.tells(c) {
		return nil
	}
	last := len(k.rows[0])
	for i := range k.rows {
		k.rows[i] = append(k.rows[i], 0)
	}
	k.rows = slices.Insert(k.rows, 0, append(make([]int64, last), 1))
	k.bound += float64(n/2+2) * float64(n/2+2)
	rests, digits, half := slices.Clone(c.values), make([]int64, n), new(big.Int).Rsh(k.field.P, 1)
	for step := feedBits + bits.Len(uint(k.scale)); step <= places; places, step = places-step, feedBits {
		for i := range rests {
			var digit, rest big.Int
			digit.DivMod(digit.Add(digit.Lsh(&rests[i], uint(step)), half), k.field.P, &rest)
			digits[i], rests[i] = digit.Int64(), *rest.Sub(&rest, half)
		}
		long := false
		for _, row := range k.rows {
			var sum int64
			for i, digit := range digits {
				sum += row[i] * digit
			}
			row[last] = row[last]<<step + sum/k.scale
			long = long || math.Abs(float64(row[last])) > math.Sqrt(k.bound)
		}
		if long {
			k.reduce()
			k.prune(k.bound)
			if factors := k.divisors(); factors != nil {
				return factors
			}
		}
	}
	return nil
}

// divisors returns the true factors if the classes give them. The one of the highest degree is what the others leave.
func (k *knapsack) divisors() (found [][]big.Int) {
	classes := k.classes(len(k.factors))
	if len(classes) > len(k.rows) || len(classes) == k.tried {
		return nil
	}
	k.tried = len(classes)
	degree := func(class []int) (d int) {
		for _, i := range class {
			d += len(k.factors[i]) - 1
		}
		return d
	}
	slices.SortStableFunc(classes, func(a, b []int) int { return degree(a) - degree(b) })
	r, rest := Ring[big.Int]{k.field, k.Poll}, k.poly
	for _, class := range classes[:len(classes)-1] {
		parts := [][]big.Int{k.field.Image(rest[len(rest)-1:])}
		for _, i := range class {
			parts = append(parts, k.factors[i])
		}
		factor, ok := k.Primitive(k.field.balanced(r.ProductOf(parts))), false
		if new(big.Int).Rem(&rest[0], &factor[0]).Sign() == 0 {
			rest, ok = k.Divide(rest, factor)
		}
		if !ok {
			return nil
		}
		found = append(found, factor)
	}
	return append(found, rest)
}
