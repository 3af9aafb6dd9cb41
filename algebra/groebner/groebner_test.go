package groebner_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/internal/property"
)

var xyz = []string{"x", "y", "z"}

func times(r *groebner.Ring, polys ...groebner.Poly) groebner.Poly {
	product := r.Constant(number.Int(1))
	for _, p := range polys {
		product = property.Must(r.Mul(nil, product, p))
	}
	return product
}

// sl2 has x, y and z for e, f and h.
func sl2(order groebner.Order, modulus number.Rat) *groebner.Ring {
	r := property.Must(groebner.Polynomials(xyz, order, modulus))
	e, f, h := r.Generator(0), r.Generator(1), r.Generator(2)
	return property.Must(r.WithRelations(nil, map[[2]int]groebner.Poly{
		{1, 0}: times(r, e, f).Sub(h), {2, 0}: times(r, e, h).AddScaled(number.Int(2), e), {2, 1}: times(r, f, h).AddScaled(number.Int(-2), f),
	}))
}

type maker struct {
	*groebner.Ring
	random *rand.Rand
	degree int
}

var kinds = []string{"polynomials", "sl2", "weyl", "quantum", "quotient", "grassmann", "clifford"}

func newMaker(kind string, seed uint64) maker {
	m := maker{random: rand.New(rand.NewPCG(seed, 0)), degree: 2}
	order, graded := groebner.Order(m.random.IntN(5)), []groebner.Order{groebner.DegRevLex, groebner.DegLex, groebner.DegInvLex}[m.random.IntN(3)]
	modulus := number.Int([]int64{0, 0, 7, 1<<31 - 1}[m.random.IntN(4)])
	switch kind {
	case "polynomials":
		m.Ring, m.degree = property.Must(groebner.Polynomials(xyz, order, modulus)), 3
	case "sl2":
		m.Ring = sl2(graded, modulus)
	case "weyl":
		m.Ring = property.Must(groebner.Weyl(xyz[:2], graded, modulus))
	case "quantum":
		r := property.Must(groebner.Polynomials(xyz, graded, modulus))
		m.Ring = property.Must(r.WithRelations(nil, map[[2]int]groebner.Poly{{1, 0}: times(r, r.Generator(0), r.Generator(1)).Scale(number.Int(3))}))
	case "quotient":
		r := sl2(graded, modulus)
		m.Ring = property.Must(r.Quotient(nil, []groebner.Poly{times(r, r.Generator(0), r.Generator(0), r.Generator(0))}))
	default:
		form := make([][]number.Rat, 4)
		for i := range form {
			form[i] = make([]number.Rat, 4)
		}
		for i := 0; i < 4 && kind == "clifford"; i++ {
			form[m.random.IntN(4)][m.random.IntN(4)] = number.Int(m.random.Int64N(5) - 2)
		}
		m.Ring, m.degree = property.Must(groebner.Clifford(form, xyz[:m.random.IntN(2)], order, modulus)), 3
	}
	return m
}

func (m maker) poly() (p groebner.Poly) {
	for range 2 + m.random.IntN(2) {
		term := m.Constant(number.Int(m.random.Int64N(9) - 4))
		for range m.degree - m.random.IntN(3)/2 {
			term = times(m.Ring, term, m.Generator(m.random.IntN(len(m.Names()))))
		}
		p = p.Add(term)
	}
	return property.Must(m.Canonical(nil, p))
}

func drawMaker(t *rapid.T) maker {
	return newMaker(rapid.SampledFrom(kinds).Draw(t, "kind"), rapid.Uint64().Draw(t, "seed"))
}

func TestProductsAreAssociative(t *testing.T) {
	property.Check(t, 150, func(t *rapid.T) {
		m := drawMaker(t)
		a, b, c := m.poly(), m.poly(), m.poly()
		require.Equal(t, times(m.Ring, a, b, c).String(), times(m.Ring, a, times(m.Ring, b, c)).String())
		if m.Blades() > 0 {
			require.Equal(t, property.Must(m.Reverse(nil, times(m.Ring, a, b))).String(), times(m.Ring, property.Must(m.Reverse(nil, b)), property.Must(m.Reverse(nil, a))).String())
			require.Equal(t, property.Must(m.Regressive(nil, property.Must(m.Regressive(nil, a, b)), c)).String(), property.Must(m.Regressive(nil, a, property.Must(m.Regressive(nil, b, c)))).String())
		}
	})
}

func TestBothEnginesGiveTheOneReducedBasis(t *testing.T) {
	property.Check(t, 200, func(t *rapid.T) {
		m, side := drawMaker(t), groebner.Side(rapid.IntRange(0, 2).Draw(t, "side"))
		polys := []groebner.Poly{m.poly(), m.poly()}
		if m.IsCommutative() && m.random.IntN(2) == 0 {
			polys = append(polys, m.poly().Add(m.Constant(number.Int(1))))
		} else if m.random.IntN(4) == 0 {
			polys = []groebner.Poly{m.Vector(polys[0], m.Generator(0)), m.Vector(polys[1], m.Generator(1))}
		}
		basis := property.Must(m.Basis(nil, polys, groebner.Options{Side: side}))
		require.Equal(t, fmt.Sprint(property.Must(m.Basis(nil, polys, groebner.Options{Side: side, Method: groebner.Buchberger}))), fmt.Sprint(basis))
		members := slices.Clone(polys)
		for _, p := range basis[:min(len(basis), 6)] {
			if side != groebner.Right {
				members = append(members, times(m.Ring, m.poly(), p), property.Must(m.SPoly(nil, p, basis[0])), property.Must(m.SPoly(nil, p, basis[len(basis)-1])))
			}
			if side != groebner.Left {
				members = append(members, times(m.Ring, p, m.poly()))
			}
		}
		for _, p := range members {
			_, remainder, err := m.Divide(nil, p, basis, side)
			require.NoError(t, err)
			require.Equal(t, "0", remainder.String())
		}
	})
}

func TestCofactorsAndSyzygies(t *testing.T) {
	property.Check(t, 40, func(t *rapid.T) {
		m := drawMaker(t)
		polys := []groebner.Poly{m.poly(), m.Generator(0)}
		combine := func(c []groebner.Poly) groebner.Poly {
			return property.Must(m.Canonical(nil, times(m.Ring, c[0], polys[0]).Add(times(m.Ring, c[1], polys[1]))))
		}
		want := combine([]groebner.Poly{m.poly(), m.poly()})
		cofactors, found, err := m.Lift(nil, want, polys, 1)
		require.NoError(t, err)
		require.True(t, found)
		require.Equal(t, want.String(), combine(cofactors).String())
		for _, syzygy := range property.Must(m.Syzygies(nil, polys, 1)) {
			require.Equal(t, "0", combine(syzygy).String())
		}
	})
}

// The two generators coincide modulo each of the 2000 greatest primes of 31 bits, and of the 2000 least.
func TestUnluckyPrimesChangeNothing(t *testing.T) {
	unlucky := big.NewInt(1)
	for k, found := int64(1), 0; found < 4000; k += 2 {
		for _, p := range []*big.Int{big.NewInt(1<<31 - k), big.NewInt(1<<30 + k)} {
			if p.ProbablyPrime(0) {
				unlucky, found = unlucky.Mul(unlucky, p), found+1
			}
		}
	}
	r := property.Must(groebner.Polynomials(xyz, groebner.DegRevLex, number.Rat{}))
	sum := r.Generator(0).Add(r.Generator(1))
	require.Equal(t, "[y x]", fmt.Sprint(property.Must(r.Basis(nil, []groebner.Poly{sum, sum.AddScaled(number.FromBig(unlucky), r.Generator(1))}, groebner.Options{}))))
}

func TestExponentsNeverWrap(t *testing.T) {
	r := property.Must(groebner.Polynomials(xyz[:2], groebner.Lex, number.Int(7)))
	power := func(i, k int) groebner.Poly { return times(r, slices.Repeat([]groebner.Poly{r.Generator(i)}, k)...) }
	basis := property.Must(r.Basis(nil, []groebner.Poly{power(0, 1).Sub(power(1, 120)), power(0, 600).Sub(power(0, 0))}, groebner.Options{}))
	require.Equal(t, "[y^72000 - 1 x - y^120]", fmt.Sprint(basis))
}

func TestAgainstSingular(t *testing.T) {
	if _, err := exec.LookPath("Singular"); err != nil {
		t.Skip("Singular is not installed; on Debian: apt-get install singular")
	}
	spell := func(polys []groebner.Poly) string {
		text := []string{"0"}
		for _, p := range polys {
			text = append(text, regexp.MustCompile(`(\d)([xyz])`).ReplaceAllString(p.String(), "$1*$2"))
		}
		return strings.Join(text, ", ")
	}
	script, random := "option(redSB); option(redTail);\n", rand.New(rand.NewPCG(2, 2))
	cases := property.Size(60, 6)
	for i := range cases {
		order, modulus := random.IntN(4), number.Int([]int64{0, 32003}[random.IntN(2)])
		m, setup := maker{property.Must(groebner.Polynomials(xyz, groebner.Order(order), modulus)), random, 3}, ""
		if i%3 == 0 {
			order, setup = 0, fmt.Sprintf("matrix D[3][3]; D[1,2] = -z; D[1,3] = 2*x; D[2,3] = -2*y; def A%d = nc_algebra(1, D); setring A%[1]d;", i)
			m.Ring = sl2(groebner.DegRevLex, modulus)
		}
		polys := []groebner.Poly{m.poly(), m.poly(), m.poly().Add(m.Generator(2))}[:2+i%2]
		script += fmt.Sprintf("ring r%d = %v, (x, y, z), %s; %s\nideal I = %s; ideal ours = %s;\n", i, modulus, []string{"dp", "lp", "rp", "Dp"}[order], setup, spell(polys), spell(property.Must(m.Basis(nil, polys, groebner.Options{}))))
		script += "string(sort(simplify(std(I), 3))[1]) == string(sort(simplify(ours, 2))[1]);\n"
	}
	cmd := exec.CommandContext(t.Context(), "Singular", "-q")
	cmd.Stdin = strings.NewReader(`LIB "general.lib";` + script + "quit;\n")
	require.Equal(t, strings.Repeat("1\n", cases), string(property.Must(cmd.CombinedOutput())))
}

func ExampleRing_Basis() {
	r, _ := groebner.Weyl([]string{"x"}, groebner.DegRevLex, number.Rat{})
	basis, _ := r.Basis(nil, []groebner.Poly{r.Generator(0), r.Generator(1)}, groebner.Options{})
	fmt.Println(basis)
	// Output: [1]
}

func cyclic(n int, order groebner.Order, modulus int64) (*groebner.Ring, []groebner.Poly) {
	r := property.Must(groebner.Polynomials(strings.Fields("a b c d e f g")[:n], order, number.Int(modulus)))
	polys := make([]groebner.Poly, n)
	for start := range n {
		product := times(r)
		for k := range polys {
			product = times(r, product, r.Generator((start+k)%n))
			polys[k] = polys[k].Add(product)
		}
	}
	polys[n-1] = property.Must(r.Canonical(nil, polys[n-1].Sub(r.Constant(number.Int(int64(n))))))
	return r, polys
}

// The rational basis comes from replays on several threads, and each other from one run that skips rows.
func TestLargeBasesAgreeModuloPrimes(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	for n, order := range map[int]groebner.Order{property.Size(6, 4): groebner.Lex, property.Size(7, 5): groebner.DegRevLex} {
		r, polys := cyclic(n, order, 0)
		rational := property.Must(r.Basis(nil, polys, groebner.Options{}))
		for _, p := range []int64{32003, 1<<31 - 1} {
			r, polys := cyclic(n, order, p)
			require.True(t, slices.EqualFunc(rational, property.Must(r.Basis(nil, polys, groebner.Options{})), func(exact, image groebner.Poly) bool {
				return property.Must(r.Canonical(nil, r.Import(exact))).Equal(image)
			}))
		}
	}
}

// BenchmarkCyclic is the cyclic system in seven unknowns.
func BenchmarkCyclic(b *testing.B) {
	for _, modulus := range []int64{32003, 0} {
		r, polys := cyclic(7, groebner.DegRevLex, modulus)
		b.Run(fmt.Sprint("modulo ", modulus), func(b *testing.B) {
			for b.Loop() {
				require.Len(b, property.Must(r.Basis(nil, polys, groebner.Options{})), 209)
			}
		})
	}
}
