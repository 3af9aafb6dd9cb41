package polynomial

import (
	"errors"
	"hash/fnv"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// fraction is scale*num/den, with primitive polynomials that have no common factor. As a [number.Function] it is no constant.
// Once it is taken modulo a prime it stays in that field, and takes what it meets there.
type fraction struct {
	scale    number.Rat
	num, den Poly
	modulus  number.Rat
}

// Parameter returns the variable of that name as a number.
func Parameter(name string) number.Rat { return Ring{}.Number(Variable(name)) }

// Number returns p as a number.
func (r Ring) Number(p Poly) number.Rat {
	scale, p := r.primitive(p)
	return r.number(scale, p, one)
}

func (r Ring) number(scale number.Rat, num, den Poly) number.Rat {
	if scale = r.reduce(scale); scale.IsZero() || num.IsConstant() && den.IsConstant() {
		return scale
	}
	return number.FromFunction(&fraction{scale, num, den, r.Modulus})
}

// RingOf returns the ring of the first of the numbers that is a rational function modulo a prime, or else that over the rationals.
func RingOf(run *steps.Run, numbers ...number.Rat) Ring {
	for _, c := range numbers {
		if f, ok := c.Function().(*fraction); ok && !f.modulus.IsZero() {
			return Ring{f.modulus, run}
		}
	}
	return Ring{Run: run}
}

// Assume tells the run that a result holds only where c, which is not 0, does not become so.
func Assume(run *steps.Run, c number.Rat) {
	if c.HasParameters() {
		run.Assume(c.Num())
	}
}

// ErrPole is the error of a denominator that becomes zero.
var ErrPole = errors.New("the denominator becomes zero")

// fractionOf returns a number in the field of r.
func (r Ring) fractionOf(c number.Rat) *fraction {
	f, ok := c.Function().(*fraction)
	switch {
	case !ok:
		if !r.Modulus.IsZero() {
			if c, ok = c.Mod(r.Modulus); !ok {
				panic(stopped{ErrPole})
			}
		}
		return &fraction{c, one, one, r.Modulus}
	case f.modulus.Equal(r.Modulus):
		return f
	}
	reduced := func(p Poly) Poly { return r.Add(p, Poly{}) }
	return r.fractionOf(r.quotient(r.fractionOf(f.scale).scale, reduced(f.num), reduced(f.den)))
}

// quotient returns scale*num/den in lowest terms.
func (r Ring) quotient(scale number.Rat, num, den Poly) number.Rat {
	a, num := r.primitive(num)
	b, den := r.primitive(den)
	_, num, den = r.gcd(num, den)
	return r.number(scale.Mul(a).Quo(b), num, den)
}

// Parts returns the numerator and the denominator of a number: over the rationals, with integer coefficients.
func Parts(c number.Rat) (num, den Poly) {
	r := RingOf(nil, c)
	f := r.fractionOf(c)
	return r.Scale(f.scale.Num(), f.num), r.Scale(f.scale.Den(), f.den)
}

// Names returns those of the parameters in a number, in order.
func Names(c number.Rat) []string {
	if f, ok := c.Function().(*fraction); ok {
		num, _ := aligned(Poly{names: f.num.names}, Poly{names: f.den.names})
		return num.names
	}
	return nil
}

// sum cancels only what the denominators share, as nothing else can (Henrici).
func (r Ring) sum(x, y number.Rat) number.Rat {
	a, b := r.fractionOf(x), r.fractionOf(y)
	if a.scale.IsZero() {
		return r.number(b.scale, b.num, b.den)
	} else if b.scale.IsZero() {
		return r.number(a.scale, a.num, a.den)
	}
	shared, restA, restB := r.gcd(a.den, b.den)
	common := number.GCD(a.scale, b.scale)
	scale, num := r.primitive(r.combine(a.scale.Quo(common), r.mul(a.num, restB), b.scale.Quo(common), r.mul(b.num, restA)))
	if scale.IsZero() {
		return scale
	}
	_, num, shared = r.gcd(num, shared)
	return r.number(scale.Mul(common), num, r.mul(r.mul(restA, restB), shared))
}

func (r Ring) product(x, y number.Rat) number.Rat {
	a, b := r.fractionOf(x), r.fractionOf(y)
	if a.den.IsConstant() && b.den.IsConstant() {
		return r.number(a.scale.Mul(b.scale), r.mul(a.num, b.num), one)
	}
	_, numA, denB := r.gcd(a.num, b.den)
	_, numB, denA := r.gcd(b.num, a.den)
	return r.number(a.scale.Mul(b.scale), r.mul(numA, numB), r.mul(denA, denB))
}

func (r Ring) power(x number.Rat, n int) number.Rat {
	f := *r.fractionOf(x)
	if n < 0 && f.scale.IsZero() {
		panic(stopped{ErrPole})
	} else if n < 0 {
		f.scale, f.num, f.den, n = r.reduce(f.scale.Pow(-1)), f.den, f.num, -n
	}
	scale := r.pow(Constant(f.scale), n)
	if scale.IsZero() {
		return number.Rat{}
	}
	return r.number(scale.coefs[0], r.pow(f.num, n), r.pow(f.den, n))
}

// Sum is [number.Rat.Add] in the field of r, and can be stopped.
func (r Ring) Sum(x, y number.Rat) (number.Rat, error) {
	return caught(func() number.Rat { return r.sum(x, y) })
}

// Product is [number.Rat.Mul] in the field of r, and can be stopped.
func (r Ring) Product(x, y number.Rat) (number.Rat, error) {
	return caught(func() number.Rat { return r.product(x, y) })
}

// Power is [number.Rat.Pow] in the field of r, and can be stopped.
func (r Ring) Power(x number.Rat, n int) (number.Rat, error) {
	return caught(func() number.Rat { return r.power(x, n) })
}

// Substitute replaces parameters, all at once. The error is [ErrPole] if the denominator of x becomes zero.
func (r Ring) Substitute(x number.Rat, images map[string]number.Rat) (number.Rat, error) {
	if !slices.ContainsFunc(Names(x), func(name string) bool { _, replaced := images[name]; return replaced }) {
		return x, nil
	}
	return caught(func() number.Rat {
		f := r.fractionOf(x)
		return r.product(r.product(f.scale, r.evaluate(f.num, images)), r.power(r.evaluate(f.den, images), -1))
	})
}

// evaluate takes Horner's scheme in one replaced variable after another.
func (r Ring) evaluate(p Poly, images map[string]number.Rat) (value number.Rat) {
	i := slices.IndexFunc(p.names, func(name string) bool { _, replaced := images[name]; return replaced })
	if i < 0 {
		return r.Number(p)
	}
	parts := append(p.Collect(p.names[i]), Part{Exponents: []uint32{0}})
	for k, part := range parts[:len(parts)-1] {
		r.check()
		value = r.sum(value, r.evaluate(part.Coefficient, images))
		value = r.product(value, r.power(images[p.names[i]], int(part.Exponents[0]-parts[k+1].Exponents[0])))
	}
	return value
}

func (f *fraction) with(other number.Rat) (Ring, number.Rat) {
	own := number.FromFunction(f)
	return RingOf(nil, own, other), own
}

func (f *fraction) Add(other number.Rat) number.Rat {
	r, own := f.with(other)
	return r.sum(own, other)
}

func (f *fraction) Mul(other number.Rat) number.Rat {
	r, own := f.with(other)
	return r.product(own, other)
}

func (f *fraction) Pow(n int) number.Rat {
	r, own := f.with(number.Rat{})
	return r.power(own, n)
}

func (f *fraction) GCD(other number.Rat) number.Rat {
	r, own := f.with(other)
	a, b := r.fractionOf(own), r.fractionOf(other)
	if b.scale.IsZero() {
		return own.Abs()
	}
	num, _, _ := r.gcd(a.num, b.num)
	_, _, rest := r.gcd(a.den, b.den)
	return r.number(number.GCD(a.scale, b.scale), num, r.mul(a.den, rest))
}

func (f *fraction) Equal(other number.Rat) bool {
	g, ok := other.Function().(*fraction)
	return ok && f.scale.Equal(g.scale) && f.num.Equal(g.num) && f.den.Equal(g.den)
}

func (f *fraction) Mod(p number.Rat) (number.Rat, bool) {
	r := Ring{Modulus: p}
	reduced, err := caught(func() *fraction { return r.fractionOf(number.FromFunction(f)) })
	if err != nil {
		return number.Rat{}, false
	}
	return r.number(reduced.scale, reduced.num, reduced.den), true
}

var residues = dense.NewWord(number.Prime)

func (f *fraction) Residue() (number.Residue, bool) {
	prime := imagesIn[uint64](Ring{}, residues, nil)
	value := func(p Poly) (sum number.Residue) {
		point := make([]uint64, len(p.names))
		for j, name := range p.names {
			h := fnv.New64a()
			_, _ = h.Write([]byte(name)) // a hash never fails
			point[j] = mix(h.Sum64()) % number.Prime
		}
		for _, v := range prime.values(p, point) {
			sum = sum.Add(number.Residue(v))
		}
		return sum
	}
	scale, ok := f.scale.Residue()
	den := value(f.den)
	return scale.Mul(value(f.num)).Quo(den), ok && den != 0
}

func (f *fraction) Sign() int { return f.scale.Sign() }

func (f *fraction) BitLen() int {
	n := 0
	for _, p := range [2]Poly{f.num, f.den} {
		for _, c := range p.coefs {
			n = max(n, c.BitLen())
		}
	}
	return n + f.scale.BitLen() + min(64*(f.num.Len()+f.den.Len()), 1<<16)
}

func (f *fraction) Parts() (num, den number.Rat) {
	r := Ring{Modulus: f.modulus}
	return r.number(f.scale.Num(), f.num, one), r.number(f.scale.Den(), f.den, one)
}

func (f *fraction) String() string {
	if f.den.IsConstant() {
		return "(" + Ring{Modulus: f.modulus}.Scale(f.scale, f.num).String() + ")"
	}
	num, den := Parts(number.FromFunction(f))
	return "(" + num.String() + ")/(" + den.String() + ")"
}
