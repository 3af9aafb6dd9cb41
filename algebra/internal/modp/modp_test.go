package modp

import (
	"math/big"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/number"
	"alg/internal/property"
)

// The primes on both sides of the narrow kernel's limit, and at both ends.
var testPrimes = []uint32{2, 3, 32003, 46337, 46349, 65521, 1<<30 + 3, 1<<31 - 1}

func withEachKernel(t *testing.T, test func()) {
	t.Helper()
	best := vector
	defer func() { vector = best }()
	for _, vector = range available {
		test()
	}
}

// draw is often 0 or the greatest residue, at which an overflow would show.
func draw(random *rand.Rand, p uint32) uint32 {
	return [...]uint32{0, p - 1, random.Uint32N(p), random.Uint32N(p)}[random.IntN(4)]
}

func TestKernelsAgreeWithDivision(t *testing.T) {
	withEachKernel(t, func() {
		for _, p := range testPrimes {
			f, random := NewField(p), rand.New(rand.NewPCG(uint64(p), 0))
			dense, sum, want := make([]Line, 5), make(Vector, 1), make([]Line, 5)
			for range 300 {
				var factors Line
				c := draw(random, p)
				for lane := range factors {
					factors[lane] = draw(random, p)
					want[3][lane] = uint32((uint64(want[3][lane]) + uint64(p-factors[lane])*uint64(c)) % uint64(p))
					want[1][lane] = uint32((uint64(want[1][lane]) + uint64(factors[lane])*uint64(c)) % uint64(p))
				}
				f.subtract(dense, []uint32{3, 1}, []uint32{c, f.Neg(c)}, &factors)
				f.AddScaled(sum, c, Vector{factors})
			}
			lanes := make([]uint16, 3)
			f.settle(dense, []uint32{3, 0, 1}, lanes)
			require.Equal(t, []uint16{f.settleGo(&want[3]), 0, f.settleGo(&want[1])}, lanes)
			require.Equal(t, want, dense)
			require.Equal(t, want[1], sum[0])
		}
	})
}

func TestRowsAreLaidOutAsTheKernelsExpect(t *testing.T) {
	if vector == nil {
		t.Skip("there are no vector kernels")
	}
	var row Row
	require.Equal(t, []uintptr{0, 4, 8, 32}, []uintptr{unsafe.Offsetof(row.Lead), unsafe.Offsetof(row.keep), unsafe.Offsetof(row.Cols), unsafe.Offsetof(row.Coefs)})
}

func TestBundlesAreSubtractedAsTheirPivotsAre(t *testing.T) {
	withEachKernel(t, func() {
		for _, p := range testPrimes {
			f, random, columns := NewField(p), rand.New(rand.NewPCG(uint64(p), 0)), []uint32{14, 12, 15, 11, 13}
			for size := range 100 {
				dense, want := make([]Line, 16), make([]Line, 16)
				var pivots []*Row
				for c := range uint32(size % 12) {
					row := &Row{Lead: c, Cols: columns[size%3:]}
					for range row.Cols {
						row.Coefs = append(row.Coefs, draw(random, p))
					}
					for lane := range Width * min(random.IntN(5), 1) {
						x := draw(random, p)
						dense[c][lane] = x + f.constants[1] - p // as high as a sum can be
						for k, column := range row.Cols {
							want[column][lane] = f.Reduce(uint64(want[column][lane]) + uint64(p-x)*uint64(row.Coefs[k]))
						}
					}
					pivots = append(pivots, row)
				}
				single := slices.Clone(dense)
				f.eliminate(single, pivots)
				f.eliminateBundle(dense, pivots, new(four))
				for _, lines := range [][]Line{single, dense} {
					f.settle(lines, []uint32{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}, make([]uint16, 16))
					require.Equal(t, want, lines)
				}
			}
		}
	})
}

// plainEchelon is the textbook method on dense rows.
func plainEchelon(f *Field, rows [][]uint32) (reduced [][]uint32) {
	subtract := func(row, pivot []uint32) {
		c := f.Neg(row[slices.Index(pivot, 1)])
		for j := range row {
			row[j] = (row[j] + f.Mul(c, pivot[j])) % f.P
		}
	}
	for _, row := range rows {
		for _, pivot := range reduced {
			subtract(row, pivot)
		}
		if lead := slices.IndexFunc(row, func(x uint32) bool { return x != 0 }); lead >= 0 {
			f.Divide(row, row[lead])
			for _, other := range reduced {
				subtract(other, row)
			}
			reduced = append(reduced, row)
		}
	}
	slices.SortFunc(reduced, func(a, b []uint32) int { return slices.Compare(b, a) })
	return reduced
}

func TestEchelonFormsAreThoseOfGauss(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	const columns = 150
	names := make([]uint32, columns)
	for c := range names {
		names[c] = uint32(c)
	}
	for _, p := range property.Size(testPrimes, testPrimes[len(testPrimes)-1:]) {
		f, random := NewField(p), rand.New(rand.NewPCG(uint64(p), 1))
		var dense [][]uint32
		var rows []Row
		for i := range 900 { // few are independent, and the last of those comes when combinations are in use
			row := make([]uint32, columns)
			for j := range row {
				if row[j] = draw(random, p); i >= 40 && i != 890 {
					row[j] = (dense[i%40][j] + f.Mul(uint32(i), dense[i%37][j])) % p
				}
			}
			dense = append(dense, slices.Clone(row))
			if lead := slices.IndexFunc(row, func(x uint32) bool { return x != 0 }); lead >= 0 {
				f.Divide(row, row[lead])
				rows = append(rows, Row{Lead: uint32(lead), Cols: names[lead+1:], Coefs: row[lead+1:]})
			}
		}
		want := plainEchelon(f, dense)
		withEachKernel(t, func() {
			for _, chance := range []*rand.Rand{nil, random} {
				var r Reducer
				r.Reset(f, columns)
				fresh, useful, err := r.Echelon(nil, rows, chance)
				require.NoError(t, err)
				require.Len(t, fresh, len(want))
				require.True(t, chance != nil || useful[len(useful)-1] > 800)
				for i, pivot := range fresh {
					row := make([]uint32, columns)
					row[pivot.Lead] = 1
					for k, c := range pivot.Cols {
						row[c] = pivot.Coefs[k]
					}
					require.True(t, slices.Equal(want[i], row))
				}
			}
		})
	}
}

// A reducer that has met crowded matrices opens the next with combinations, which it may set aside as a witness.
func TestOneReducerFindsEveryRankInTurn(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	const columns, known = 240, 170
	names := make([]uint32, columns)
	for c := range names {
		names[c] = uint32(c)
	}
	var r Reducer
	property.Check(t, 40, func(t *rapid.T) {
		runtime.GOMAXPROCS(rapid.IntRange(1, 4).Draw(t, "threads"))
		f, random := NewField(rapid.SampledFrom([]uint32{3, 32003, 65521, 1<<31 - 1}).Draw(t, "p")), rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		r.Reset(f, columns)
		var dense [][]uint32
		sparse := func(row []uint32, lead int) Row {
			dense = append(dense, slices.Clone(row))
			return Row{Lead: uint32(lead), Cols: names[lead+1:], Coefs: row[lead+1:]}
		}
		draw := func(lead int) Row {
			row := make([]uint32, columns)
			for j := lead + 1; j < columns; j++ {
				row[j] = random.Uint32N(f.P)
			}
			row[lead] = 1
			return sparse(row, lead)
		}
		for c := range known {
			pivot := draw(c)
			r.Pivots[c] = &pivot
		}
		rows, rank := make([]Row, rapid.SampledFrom([]int{20, 70, 100}).Draw(t, "rows")), rapid.IntRange(0, 45).Draw(t, "rank")
		for i := range rows { // the last adds to the rank after many that do not
			if i < rank || i == len(rows)-1 {
				rows[i] = draw(0)
				continue
			}
			row, other, c := slices.Clone(dense[0]), dense[1+random.IntN(known-1)], random.Uint32N(f.P)
			for j, x := range other {
				row[j] = f.Reduce(uint64(row[j]) + uint64(f.Mul(c, x)))
			}
			rows[i] = sparse(row, 0)
		}
		fresh, _, err := r.Echelon(nil, rows, random)
		require.NoError(t, err)
		want := plainEchelon(f, dense)[known:]
		require.Len(t, fresh, len(want))
		for i, pivot := range fresh {
			tail, _ := pivot.On(names[pivot.Lead+1:])
			require.Equal(t, want[i][pivot.Lead:], append([]uint32{1}, tail...))
		}
	})
}

func TestLiftingFindsFractionsOfAnyLengths(t *testing.T) {
	property.Check(t, 60, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		integer := func() number.Rat {
			return number.Int(random.Int64N(1000) + 1).Pow(random.IntN(3) * random.IntN(100))
		}
		want, den := []number.Rat{{}}, integer()
		for range 12 {
			want = append(want, integer().Add(integer()).Mul(number.Parity(random.IntN(2))).Quo(den))
			den = []number.Rat{den, den, den.Mul(integer()), integer()}[random.IntN(4)]
		}
		image := func(f *Field, _ *Reducer) ([][]uint32, error) {
			if f.P%11 == 1 {
				return nil, ErrUnlucky
			}
			row := make([]uint32, len(want))
			for k, c := range want {
				row[k] = f.Of(c)
			}
			return [][]uint32{row}, nil
		}
		f := NewField(1<<31 - 19)
		l, err := Lift(nil, f, property.Must(image(f, nil)), NewPrimes(1).Next, image)
		require.NoError(t, err)
		require.True(t, slices.EqualFunc(want, l.Row(0), number.Rat.Equal))
	})
}

func TestTheHeightBoundsTheRemainders(t *testing.T) {
	property.Check(t, 200, func(t *rapid.T) {
		const pivots, columns = 12, 15
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		d := &Division{Frame: Frame{Size: columns, Free: []uint32{12, 13, 14}}}
		draw := func(lead uint32) IntegerRow {
			row, numbers := IntegerRow{Lead: lead, Numbers: len(d.Numbers)}, []*big.Int{}
			for c := lead; c < columns; c++ {
				if c > lead && random.IntN(2) == 0 {
					continue
				} else if c > lead {
					row.Cols = append(row.Cols, c)
				}
				x := number.Int(1 + random.Int64N(40)).Pow(random.IntN(3) * random.IntN(12)).Mul(number.Parity(random.IntN(2)))
				numbers = append(numbers, x.Big().Num())
			}
			d.Numbers = append(d.Numbers, numbers)
			return row
		}
		rest := make([]number.Rat, columns)
		add := func(factor number.Rat, row IntegerRow) {
			for k, c := range slices.Concat([]uint32{row.Lead}, row.Cols) {
				rest[c] = rest[c].Add(factor.Mul(number.FromBig(d.Numbers[row.Numbers][k])))
			}
		}
		d.Rows = []IntegerRow{draw(0)}
		add(number.Int(1), d.Rows[0])
		for c := range uint32(pivots) {
			d.Pivots = append(d.Pivots, draw(c))
			add(rest[c].Quo(number.FromBig(d.Numbers[c+1][0])).Neg(), d.Pivots[c])
		}
		for _, x := range rest {
			require.LessOrEqual(t, float64(x.Num().BitLen()-1), d.height(nil))
		}
		require.Equal(t, !slices.ContainsFunc(rest, func(x number.Rat) bool { return !x.IsZero() }), property.Must(d.IsExact(nil, nil)))
	})
}

func TestPrimesArePrime(t *testing.T) {
	for p := uint32(1<<30 + 1); p < 1<<30+20_000; p += 2 {
		require.Equal(t, big.NewInt(int64(p)).ProbablyPrime(0), NewField(p).isPrime(), p)
	}
}

// The rows coincide modulo each of the first primes that the matrix will try.
func TestUnluckyPrimesDoNotLowerARank(t *testing.T) {
	unlucky, primes := number.Int(1), NewPrimes(0)
	for range 12 {
		unlucky = unlucky.Mul(number.Int(int64(primes.Next().P)))
	}
	one := number.Int(1)
	m := NewMatrix([]Exact{{[]uint32{0, 1}, []number.Rat{one, one}}, {[]uint32{0, 1}, []number.Rat{one, one.Add(unlucky)}}}, 2)
	require.Equal(t, 2, property.Must(m.Rank(nil)))
}
