package modp

import (
	"errors"
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/parallel"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Exact is a sparse row over the rationals, with increasing columns.
type Exact struct {
	Cols  []uint32
	Coefs []number.Rat
}

// Matrix is a matrix over the rationals, whose echelon form is found modulo primes and then proved.
type Matrix struct {
	rows    []Exact // of integers
	columns int
	primes  *Primes
}

// NewMatrix takes over the rows.
func NewMatrix(rows []Exact, columns int) *Matrix {
	m := &Matrix{rows: rows, columns: columns, primes: NewPrimes(0)}
	for _, row := range rows {
		den := number.Int(1)
		for _, c := range row.Coefs {
			den = commonDenominator(den, c)
		}
		for k := range row.Coefs {
			row.Coefs[k] = row.Coefs[k].Mul(den)
		}
	}
	slices.SortStableFunc(rows, func(a, b Exact) int { return len(a.Cols) - len(b.Cols) }) // short pivots keep the others sparse
	return m
}

func commonDenominator(den, c number.Rat) number.Rat {
	if c.IsInt() {
		return den
	}
	return den.Mul(c.Mul(den).Den())
}

// image returns the pivots of the reduced echelon form modulo a prime.
func (m *Matrix) image(run *steps.Run, f *Field, r *Reducer) ([]*Row, error) {
	r.Reset(f, m.columns)
	var rest []Row
	for _, exact := range m.rows {
		cols, coefs := exact.Cols, make([]uint32, len(exact.Cols))
		for k, c := range exact.Coefs {
			coefs[k] = f.Of(c)
		}
		if first := slices.IndexFunc(coefs, func(c uint32) bool { return c != 0 }); first >= 0 {
			row := Row{Lead: cols[first], Cols: cols[first+1:], Coefs: coefs[first+1:]}
			if f.Divide(row.Coefs, coefs[first]); r.Pivots[row.Lead] == nil {
				r.Pivots[row.Lead] = &row
			} else {
				rest = append(rest, row)
			}
		}
		if err := run.Err(); err != nil {
			return nil, err
		}
	}
	if _, _, err := r.Echelon(run, rest, rand.New(rand.NewPCG(uint64(f.P), 0))); err != nil {
		return nil, err
	}
	pivots := slices.DeleteFunc(slices.Clone(r.Pivots), func(row *Row) bool { return row == nil })
	return pivots, r.ReduceTails(run, pivots)
}

// Rank returns the rank. That modulo a prime is never greater, so it needs no proof if it is full.
func (m *Matrix) Rank(run *steps.Run) (int, error) {
	pivots, err := m.image(run, m.primes.Next(), &Reducer{})
	if err != nil || len(pivots) == min(len(m.rows), m.columns) {
		return len(pivots), err
	}
	rows, err := m.Echelon(run)
	return len(rows), err
}

// Echelon returns the reduced echelon form. Its rows are no more than the rank, and are checked to span those of the matrix.
func (m *Matrix) Echelon(run *steps.Run) ([]Exact, error) {
	for {
		rows, err := m.lift(run)
		if err == nil {
			err = m.verify(run, rows)
		}
		if !errors.Is(err, ErrUnlucky) {
			return rows, err
		}
	}
}

func (m *Matrix) lift(run *steps.Run) ([]Exact, error) {
	f := m.primes.Next()
	pivots, err := m.image(run, f, &Reducer{})
	if err != nil {
		return nil, err
	}
	supports, first := make([][]uint32, len(pivots)), make([][]uint32, len(pivots))
	for i, row := range pivots {
		supports[i], first[i] = row.Support(), row.Coefs
	}
	lifting, err := Lift(run, f, first, m.primes.Next, func(f *Field, r *Reducer) ([][]uint32, error) {
		pivots, err := m.image(run, f, r)
		if err != nil {
			return nil, err
		}
		return Spread(pivots, supports)
	})
	if err != nil {
		return nil, err
	}
	rows := make([]Exact, len(pivots))
	return rows, parallel.For(min(parallel.Workers(), 1+len(rows)/64), len(rows), func(_, i int) error {
		rows[i] = Exact{supports[i], slices.Concat([]number.Rat{number.Int(1)}, lifting.Row(i))}
		return run.Err()
	})
}

// verify checks that each row of the matrix is the combination of the echelon form that its entries under the pivots give.
// It clears the denominators column by column, so that the sums are of integers.
func (m *Matrix) verify(run *steps.Run, echelon []Exact) error {
	dens, tails := slices.Repeat([]number.Rat{number.Int(1)}, m.columns), make([]*Exact, m.columns)
	for i := 0; i < len(echelon) && run.Err() == nil; i++ {
		for k, c := range echelon[i].Cols {
			dens[c] = commonDenominator(dens[c], echelon[i].Coefs[k])
		}
	}
	for i := 0; i < len(echelon) && run.Err() == nil; i++ {
		tail := &Exact{Cols: echelon[i].Cols[1:]}
		for k, c := range tail.Cols {
			tail.Coefs = append(tail.Coefs, echelon[i].Coefs[k+1].Mul(dens[c]))
		}
		tails[echelon[i].Cols[0]] = tail
	}
	sums := make([][]number.Rat, parallel.Workers())
	return parallel.For(min(len(sums), 1+len(m.rows)/64), len(m.rows), func(worker, i int) error {
		if sums[worker] == nil {
			sums[worker] = make([]number.Rat, m.columns)
		}
		sum, row, open := sums[worker], m.rows[i], 0
		add := func(c uint32, x number.Rat) {
			if sum[c].IsZero() {
				open++
			}
			if sum[c] = sum[c].Add(x); sum[c].IsZero() {
				open--
			}
		}
		for k, c := range row.Cols {
			if err := run.Err(); err != nil {
				return err
			} else if tails[c] == nil {
				add(c, row.Coefs[k].Mul(dens[c]).Neg())
				continue
			}
			for j, other := range tails[c].Cols {
				add(other, row.Coefs[k].Mul(tails[c].Coefs[j]))
			}
		}
		if open > 0 {
			clear(sum)
			return ErrUnlucky
		}
		return nil
	})
}
