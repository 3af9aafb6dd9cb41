package orthogonal

import (
	"fmt"
	"math/rand/v2"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// quaternion is a scalar part and a vector part.
type quaternion[F number.Field[F]] [4]F

func (p quaternion[F]) times(v [3]F) (q quaternion[F]) {
	for i := range 3 {
		j, k := (i+1)%3, (i+2)%3
		q[0] = q[0].Sub(p[1+i].Mul(v[i]))
		q[1+i] = p[0].Mul(v[i]).Add(p[1+j].Mul(v[k])).Sub(p[1+k].Mul(v[j]))
	}
	return q
}

func evaluate[F number.Field[F]](run *steps.Run, p Poly, embed func(number.Rat) F, at map[Vector][3]F) (sum quaternion[F], err error) {
	times := func(c F, word bracket.Row) quaternion[F] {
		q := quaternion[F]{c}
		for _, v := range word.Points() {
			if run.Err() == nil {
				q = q.times(at[v])
			}
		}
		return q
	}
	for _, t := range p.Terms() {
		c := embed(t.Coef)
		for _, r := range t.Mono.brackets.Rows() {
			c = times(c, r)[0]
		}
		for i, x := range times(c, t.Mono.word) {
			sum[i] = sum[i].Add(x)
		}
	}
	return sum, run.Err()
}

// At returns the scalar part and the vector part of p at the coordinates. So [ab] is minus the inner product, and [abc]
// minus the determinant.
func At(run *steps.Run, p Poly, coordinates map[Vector][3]number.Rat) ([4]number.Rat, error) {
	for _, v := range VectorsOf(p) {
		if _, given := coordinates[v]; !given {
			return [4]number.Rat{}, fmt.Errorf("the vector %v has no coordinates", v)
		}
	}
	return evaluate(run, p, func(c number.Rat) number.Rat { return c }, coordinates)
}

// Vanishes reports whether p is zero. A value at one choice of coordinates can only show that it is not.
func Vanishes(run *steps.Run, p Poly) (bool, error) {
	if !run.Tracing() {
		random, at := rand.New(rand.NewPCG(1, 5)), map[Vector][3]number.Residue{}
		draw := func() number.Residue { return number.Residue(random.Uint64N(number.Prime)) }
		for _, v := range VectorsOf(p) {
			at[v] = [3]number.Residue{draw(), draw(), draw()}
		}
		if q, err := evaluate(run, p.Primitive(), number.Reduce, at); err != nil || q != (quaternion[number.Residue]{}) {
			return false, err
		}
	}
	p, err := Normal(run, p)
	return err == nil && p.IsZero(), err
}

// Normal returns the straight form of a polynomial in brackets alone, and the reduced words of any other.
func Normal(run *steps.Run, p Poly) (Poly, error) {
	if IsScalar(p) {
		return Straighten(run, p)
	}
	return Reduce(run, p)
}
