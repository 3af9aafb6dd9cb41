package dense

import (
	"math"
	"slices"
)

// lattice has a basis of exact, short integers, and steers its reduction (Lenstra, Lenstra and Lovász 1982) in floating point.
type lattice struct {
	poll     Poll
	rows     [][]int64
	triangle [][]float64 // the rows in an orthonormal frame, in which row k ends at entry k
}

const (
	lovasz    = 0.9
	sizeBound = 0.55
)

// orthogonalize finds the triangle afresh, by the modified method of Gram and Schmidt.
func (l *lattice) orthogonalize() {
	frame := make([][]float64, len(l.rows))
	l.triangle = make([][]float64, len(l.rows))
	for k, row := range l.rows {
		l.poll.check()
		v, t := make([]float64, len(row)), make([]float64, len(l.rows))
		for i, x := range row {
			v[i] = float64(x)
		}
		for j, unit := range frame[:k] {
			t[j] = inner(unit, v)
			subtract(v, t[j], unit)
		}
		t[k] = math.Sqrt(inner(v, v))
		for i := range v {
			v[i] /= t[k]
		}
		frame[k], l.triangle[k] = v, t
	}
}

func inner(a, b []float64) float64 {
	var s, t float64
	for len(a) >= 4 && len(b) >= 4 {
		s, t = s+(a[0]*b[0]+a[1]*b[1]), t+(a[2]*b[2]+a[3]*b[3])
		a, b = a[4:], b[4:]
	}
	for i, x := range a {
		s += x * b[i]
	}
	return s + t
}

func subtract[T int64 | float64](a []T, c T, b []T) {
	for len(a) >= 4 && len(b) >= 4 {
		a[0] -= c * b[0]
		a[1] -= c * b[1]
		a[2] -= c * b[2]
		a[3] -= c * b[3]
		a, b = a[4:], b[4:]
	}
	for i, x := range b {
		a[i] -= c * x
	}
}

// shorten takes the nearest multiple of row j from row k.
func (l *lattice) shorten(k, j int) {
	if t, u := l.triangle[k], l.triangle[j]; math.Abs(t[j]) > sizeBound*math.Abs(u[j]) {
		c := math.RoundToEven(t[j] / u[j])
		subtract(t, c, u[:j+1])
		subtract(l.rows[k], int64(c), l.rows[j])
	}
}

// reduce keeps the triangle up to date by Givens's rotations.
func (l *lattice) reduce() {
	l.orthogonalize()
	for k, t := 1, l.triangle; k < len(t); {
		l.poll.check()
		l.shorten(k, k-1)
		a, b := t[k][k-1], t[k][k]
		if lovasz*t[k-1][k-1]*t[k-1][k-1] <= a*a+b*b {
			for j := k - 2; j >= 0; j-- {
				l.shorten(k, j)
			}
			k++
			continue
		}
		l.rows[k-1], l.rows[k], t[k-1], t[k] = l.rows[k], l.rows[k-1], t[k], t[k-1]
		length := math.Sqrt(a*a + b*b)
		cos, sin := a/length, b/length
		for _, row := range t[k-1:] {
			row[k-1], row[k] = cos*row[k-1]+sin*row[k], cos*row[k]-sin*row[k-1]
		}
		k = max(k-1, 1)
	}
}

// prune drops last rows that no vector within the squared length needs: those that stand further than that from the span of the
// others. It measures afresh, on the reduced basis, with a margin far above the rounding.
func (l *lattice) prune(bound float64) {
	far := func() bool {
		k := len(l.rows) - 1
		return k > 0 && l.triangle[k][k]*l.triangle[k][k] > 1.25*bound
	}
	if far() {
		for l.orthogonalize(); far(); {
			l.rows = l.rows[:len(l.rows)-1]
		}
	}
}

// classes groups the first columns by being equal.
func (l *lattice) classes(columns int) (classes [][]int) {
	for j := range columns {
		at := slices.IndexFunc(classes, func(class []int) bool {
			return !slices.ContainsFunc(l.rows, func(row []int64) bool { return row[j] != row[class[0]] })
		})
		if at < 0 {
			at, classes = len(classes), append(classes, nil)
		}
		classes[at] = append(classes[at], j)
	}
	return classes
}
