package planar

import (
	"slices"

	"alg/algebra/number"
)

// vector is the coordinates of an object: one for a scalar, three for a point or a line, a multiple of the cosine and sine for
// an angle, and for a conic the coefficients of x², xy, y², xz, yz and z².
type vector[F number.Field[F]] []F

func (v vector[F]) isZero() bool {
	return !slices.ContainsFunc(v, func(x F) bool { return !x.IsZero() })
}

func (v vector[F]) times(c F) vector[F] {
	product := make(vector[F], len(v))
	for i, x := range v {
		product[i] = c.Mul(x)
	}
	return product
}

func (v vector[F]) plus(w vector[F]) vector[F] {
	sum := make(vector[F], len(v))
	for i, x := range v {
		sum[i] = x.Add(w[i])
	}
	return sum
}

func (v vector[F]) minus(w vector[F]) vector[F] {
	difference := make(vector[F], len(v))
	for i, x := range v {
		difference[i] = x.Sub(w[i])
	}
	return difference
}

func (v vector[F]) dot(w vector[F]) (sum F) {
	for i, x := range v {
		sum = sum.Add(x.Mul(w[i]))
	}
	return sum
}

func (v vector[F]) minor(w vector[F], i, j int) F { return v[i].Mul(w[j]).Sub(v[j].Mul(w[i])) }

func (v vector[F]) cross(w vector[F]) vector[F] {
	return vector[F]{v.minor(w, 1, 2), v.minor(w, 2, 0), v.minor(w, 0, 1)}
}

// apart is zero when w is a multiple of v, which is not zero.
func (v vector[F]) apart(w vector[F]) vector[F] {
	pivot := slices.IndexFunc(v, func(x F) bool { return !x.IsZero() })
	minors := make(vector[F], len(v))
	for i := range minors {
		minors[i] = v.minor(w, pivot, i)
	}
	return minors
}

// turned adds two angles.
func (v vector[F]) turned(w vector[F]) vector[F] {
	return vector[F]{v[0].Mul(w[0]).Sub(v[1].Mul(w[1])), v[0].Mul(w[1]).Add(v[1].Mul(w[0]))}
}

// pair returns the conic that is two lines.
func (v vector[F]) pair(w vector[F]) vector[F] {
	mixed := func(i, j int) F { return v[i].Mul(w[j]).Add(v[j].Mul(w[i])) }
	return vector[F]{v[0].Mul(w[0]), mixed(0, 1), v[1].Mul(w[1]), mixed(0, 2), mixed(1, 2), v[2].Mul(w[2])}
}

// rows returns twice the symmetric matrix of a conic.
func (v vector[F]) rows() [3]vector[F] {
	return [3]vector[F]{{v[0].Add(v[0]), v[1], v[3]}, {v[1], v[2].Add(v[2]), v[4]}, {v[3], v[4], v[5].Add(v[5])}}
}

func (v vector[F]) polar(p vector[F]) vector[F] {
	m := v.rows()
	return vector[F]{m[0].dot(p), m[1].dot(p), m[2].dot(p)}
}

func (v vector[F]) pole(l vector[F]) vector[F] {
	m := v.rows()
	return vector[F]{m[1].cross(m[2]).dot(l), m[2].cross(m[0]).dot(l), m[0].cross(m[1]).dot(l)}
}

// at returns the value of a conic's form.
func (v vector[F]) at(p vector[F]) F {
	return p[0].Mul(v[0].Mul(p[0]).Add(v[1].Mul(p[1])).Add(v[3].Mul(p[2]))).Add(p[1].Mul(v[2].Mul(p[1]).Add(v[4].Mul(p[2])))).Add(v[5].Mul(p[2]).Mul(p[2]))
}

func (v vector[F]) isPairOfLines() bool {
	m := v.rows()
	return m[0].cross(m[1]).dot(m[2]).IsZero()
}

// second returns the other point of a conic on the line from its point a through p.
func (v vector[F]) second(a, p vector[F]) vector[F] {
	return a.times(v.at(p)).minus(p.times(v.polar(a).dot(p)))
}

// primitive takes out the common factor, and makes the first entry positive.
func primitive(v vector[number.Rat]) vector[number.Rat] {
	var divisor number.Rat
	for _, x := range v {
		divisor = number.GCD(divisor, x)
	}
	if v[slices.IndexFunc(v, func(x number.Rat) bool { return !x.IsZero() })].Sign() < 0 {
		divisor = divisor.Neg()
	}
	return v.times(divisor.Pow(-1))
}
