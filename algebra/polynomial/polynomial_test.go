package polynomial

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/number"
	"alg/internal/property"
)

func Example() {
	a, b := Parameter("a"), Parameter("b")
	fmt.Println(a.Pow(2).Sub(b.Pow(2)).Quo(a.Sub(b).Mul(b)))
	// Output: (a + b)/(b)
}

type maker struct {
	Ring
	*rand.Rand
	names []string
	large bool
}

func drawMaker(t *rapid.T) maker {
	large := number.Int(2).Pow(89).Sub(number.Int(1))
	moduli := []number.Rat{{}, {}, {}, number.Int(2), number.Int(7), number.Int(11), number.Int(101), number.Int(32003), number.Int(1<<61 - 1), large}
	m := maker{Ring: Ring{Modulus: rapid.SampledFrom(moduli).Draw(t, "modulus")}, Rand: rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))}
	m.names, m.large = []string{"a", "b", "c2", "c10"}[:1+m.IntN(4)], m.IntN(4) == 0
	return m
}

func (m maker) poly(terms int) (p Poly) {
	for p.IsZero() {
		for range 1 + m.IntN(terms) {
			c := number.Int(m.Int64N(11) - 5)
			if m.large {
				c = c.Mul(number.Int(m.Int64N(1 << 50)).Pow(2))
			}
			term := m.Scale(c, one)
			for range m.IntN(4) {
				term = m.mul(term, Variable(m.names[m.IntN(len(m.names))]))
			}
			p = m.Add(p, term)
		}
	}
	return p
}

// byRemainders is the textbook gcd.
func byRemainders(r Ring, p, q Poly) Poly {
	if p.IsConstant() || q.IsConstant() {
		return one
	}
	name := p.names[0]
	content := func(p Poly) Poly {
		parts := p.Collect(name)
		_, c := r.primitive(parts[0].Coefficient)
		for _, part := range parts[1:] {
			c = byRemainders(r, c, part.Coefficient)
		}
		return c
	}
	_, a := r.primitive(r.quo(p, content(p)))
	_, b := r.primitive(r.quo(q, content(q)))
	return r.mul(byRemainders(r, content(p), content(q)), r.euclid(a, b, name))
}

func TestTheGCDIsThatOfEuclid(t *testing.T) {
	property.Check(t, 600, func(t *rapid.T) {
		m := drawMaker(t)
		common := m.mul(m.poly(4), m.poly(2))
		p, q := m.mul(common, m.poly(3)), m.mul(common, m.poly(3))
		g := property.Must(m.GCD(p, q))
		require.Equal(t, byRemainders(m.Ring, p, q).String(), g.String())
		for _, pair := range [][2]Poly{{p, g}, {q, g}, {g, common}} {
			quotient, exact, err := m.Divide(pair[0], pair[1])
			require.NoError(t, err)
			require.True(t, exact && m.mul(quotient, pair[1]).Equal(pair[0]))
		}
	})
}

func TestArithmeticCommutesWithSubstitution(t *testing.T) {
	property.Check(t, 400, func(t *rapid.T) {
		m := drawMaker(t)
		x := m.product(m.Number(m.poly(4)), m.power(m.Number(m.poly(3)), -1))
		y := m.product(m.Number(m.poly(3)), m.power(m.Number(m.poly(2)), -2))
		require.True(t, m.sum(m.sum(x, y), y.Neg()).Equal(x))
		require.True(t, m.product(m.product(x, y), m.power(y, -1)).Equal(x))
		point := map[string]number.Rat{}
		for _, name := range m.names {
			point[name] = number.Int(m.Int64N(41) - 20)
		}
		a, errX := m.Substitute(x, point)
		b, errY := m.Substitute(y, point)
		if errX == nil && errY == nil {
			require.True(t, property.Must(m.Substitute(m.sum(x, y), point)).Equal(m.reduce(a.Add(b))))
			require.True(t, property.Must(m.Substitute(m.product(x, y), point)).Equal(m.reduce(a.Mul(b))))
		}
	})
}

func TestCoprimeFactors(t *testing.T) {
	var r Ring
	a, b := Variable("a"), Variable("b")
	sum := r.Add(a, b)
	basis := property.Must(r.Coprime(r.mul(r.pow(sum, 3), r.mul(a, a)), r.mul(sum, r.Add(a, one)), r.mul(r.Add(b, one), r.Add(r.mul(a, a), one))))
	require.Equal(t, "[a a + 1 a + b b + 1 a^2 + 1]", fmt.Sprint(basis))
}
