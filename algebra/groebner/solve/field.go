package solve

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"alg/algebra/internal/dense"
	"alg/algebra/internal/isolate"
	"alg/algebra/steps"
)

// calculator does the work behind one exported function. A fault, or the end of its run, unwinds it by a panic.
type calculator struct {
	dense.Integers
	run *steps.Run
}

type fault struct{ error }

func calculate[T any](run *steps.Run, f func(calculator) T) (result T, err error) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case fault:
			err = thrown.error
		default:
			panic(thrown)
		}
	}()
	return dense.Stoppable(run, func(poll dense.Poll) T { return f(calculator{dense.Integers{Poll: poll}, run}) })
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(fault{err})
	}
	return v
}

// family is a primitive squarefree polynomial, with what has been needed of its real roots and its factors.
type family struct {
	poly    []big.Int
	roots   []*point
	factors []*family
}

// point is a real root of a family.
type point struct {
	*isolate.Root
	family *family
	index  int
	field  *family     // its irreducible factor, once needed
	holds  []embedding // the numbers that it was made to express
}

// embedding gives the root of an irreducible family as a function of another.
type embedding struct {
	of *point
	as *function
}

// function is a quotient of polynomials, of which the denominator does not vanish where it is used.
type function struct {
	num, den []big.Int
	minimal  map[*family]*family // the polynomial of its values on a field
}

func constant(n *big.Int) []big.Int {
	if n.Sign() == 0 {
		return nil
	}
	return []big.Int{*n}
}

func identity() *function {
	return &function{num: []big.Int{{}, *big.NewInt(1)}, den: constant(big.NewInt(1))}
}

func equal(a, b []big.Int) bool {
	return slices.EqualFunc(a, b, func(x, y big.Int) bool { return x.Cmp(&y) == 0 })
}

func irreducible(poly []big.Int) *family {
	f := &family{poly: poly}
	f.factors = []*family{f}
	return f
}

func (c calculator) rootsOf(f *family) []*point {
	if f.roots == nil {
		report := func(found int) {
			c.run.Report(fmt.Sprintf("isolating the real roots of a polynomial of degree %d: %d found", len(f.poly)-1, found))
		}
		report(0)
		roots := []*point{}
		for k, root := range isolate.Roots(c.Poll, f.poly, report) {
			roots = append(roots, &point{Root: root, family: f, index: k})
		}
		f.roots = roots
	}
	return f.roots
}

func (c calculator) fieldOf(p *point) *family {
	f := p.family
	if f.factors == nil {
		c.run.Report(fmt.Sprintf("factoring a polynomial of degree %d", len(f.poly)-1))
		if factors := c.Split(f.poly); len(factors) == 1 {
			f.factors = []*family{f}
		} else {
			families := make([]*family, len(factors)) // f must stay whole if the run is stopped
			for i, factor := range factors {
				families[i] = irreducible(c.Primitive(factor))
			}
			f.factors = families
		}
	}
	if p.field == nil {
		p.field = f.factors[slices.IndexFunc(f.factors, func(factor *family) bool { return factor == f || p.Solves(c.Poll, factor.poly) })]
	}
	return p.field
}

// is reports whether two roots of irreducible families are the same number.
func (p *point) is(q *point) bool { return p.index == q.index && equal(p.family.poly, q.family.poly) }

// maxProduct is the greatest number of bits in a product of polynomials, which cannot be interrupted.
const maxProduct = 1 << 26

var errTooLong = errors.New("this algebraic number is too long: a polynomial for it is over the limit of 2^26 bits")

func checkSize(bits float64) {
	if bits > maxProduct {
		panic(fault{errTooLong})
	}
}

func (c calculator) product(a, b []big.Int) []big.Int {
	if len(a) == 1 {
		return c.scaled(&a[0], b)
	} else if len(b) == 1 {
		return c.scaled(&b[0], a)
	}
	checkSize(float64(len(a)+len(b)) * float64(dense.Height(a)+dense.Height(b)))
	return c.Mul(a, b)
}

func (c calculator) scaled(n *big.Int, f []big.Int) []big.Int {
	checkSize(float64(n.BitLen() + dense.Height(f)))
	product := make([]big.Int, len(f)*n.Sign()*n.Sign())
	for k := range product {
		c.Poll()
		product[k].Mul(n, &f[k])
	}
	return product
}

func (c calculator) sum(a, b []big.Int) []big.Int { return c.Sub(a, c.Sub(nil, b)) }

// remainder returns that of a times a power of the leading coefficient of b, which must be high enough.
func (c calculator) remainder(a, b []big.Int, power int) []big.Int {
	lead := &b[len(b)-1]
	rest := c.scaled(new(big.Int).Exp(lead, big.NewInt(int64(power)), nil), a)
	var q, term big.Int
	for ; len(rest) >= len(b); rest = rest[:len(rest)-1] {
		c.Poll()
		q.Quo(&rest[len(rest)-1], lead)
		for k, upper := 0, rest[len(rest)-len(b):]; k < len(b) && q.Sign() != 0; k++ {
			upper[k].Sub(&upper[k], term.Mul(&q, &b[k]))
		}
	}
	return c.Sub(rest, nil)
}

// smallField is the degree up to which a denominator is made rational. Beyond, that lengthens the coefficients too much.
const smallField = 6

// quotient returns num/den on the roots of an irreducible polynomial. It divides both by that, unless they would grow much.
func (c calculator) quotient(num, den, poly []big.Int) *function {
	for small := len(poly) <= smallField+1; ; {
		length, bits := max(len(num), len(den)), max(dense.Height(num), dense.Height(den))+64
		if excess := length - len(poly) + 1; excess > 0 && (small || len(poly)*(bits+excess*dense.Height(poly)) <= 4*length*bits) {
			num, den = c.remainder(num, poly, excess), c.remainder(den, poly, excess)
		}
		both := c.Primitive(slices.Concat(num, den))
		if num, den = both[:len(num):len(num)], both[len(num):]; !small || len(den) == 1 {
			return &function{num: num, den: den}
		}
		// A step of Euclid's algorithm: the quotient times den is the negated remainder.
		power := len(poly) - len(den) + 1
		rest := c.remainder(poly, den, power)
		q, _ := c.Divide(c.Sub(rest, c.scaled(new(big.Int).Exp(&den[len(den)-1], big.NewInt(int64(power)), nil), poly)), den)
		num, den = c.product(num, q), rest
	}
}

func (c calculator) add(f, g *function, poly []big.Int) *function {
	if len(f.den) < len(g.den) {
		f, g = g, f
	}
	if len(g.den) > 1 { // denominators are mostly powers of one polynomial
		common := c.Primitive(g.den)
		if rest, divides := c.Divide(f.den, common); divides {
			content, _ := c.Divide(g.den, common)
			return c.quotient(c.sum(c.product(f.num, content), c.product(g.num, rest)), c.product(f.den, content), poly)
		}
	}
	return c.quotient(c.sum(c.product(f.num, g.den), c.product(g.num, f.den)), c.product(f.den, g.den), poly)
}

func (c calculator) multiply(f, g *function, poly []big.Int) *function {
	return c.quotient(c.product(f.num, g.num), c.product(f.den, g.den), poly)
}
