//go:build unix

package bench

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

const (
	factoring = "Factorization"
	divisors  = "Greatest common divisors"
)

// shape describes random polynomials in x1, x2 and so on.
type shape struct {
	variables, degree int
	terms             int // or 0 for all monomials up to the degree
	digits            int // of a coefficient
	modulus           int
}

func (s shape) String() string {
	kind, field := fmt.Sprint(s.terms, " terms"), "Q"
	if s.terms == 0 {
		kind = "dense"
	}
	if s.modulus > 0 {
		field = fmt.Sprint("F", s.modulus)
	} else {
		kind += fmt.Sprintf(", %d digits", s.digits)
	}
	return fmt.Sprintf("degree %d in %s[%s] (%s)", s.degree, field, strings.Replace(fmt.Sprint("x1..x", s.variables), "x1..x1", "x", 1), kind)
}

func (s shape) polynomial(random *rand.Rand) string {
	terms, exponents := []string{"1"}, make([]int, s.variables)
	add := func() {
		term := fmt.Sprint([]string{"+", "-"}[random.IntN(2)], 1+random.IntN(9)) + joined(s.digits-1, "", func(int) string { return fmt.Sprint(random.IntN(10)) })
		for i, e := range exponents {
			if e > 0 {
				term += fmt.Sprintf("*x%d^%d", i+1, e)
			}
		}
		terms = append(terms, term)
	}
	var all func(i, left int)
	all = func(i, left int) {
		if i == s.variables {
			add()
			return
		}
		for exponents[i] = 0; exponents[i] <= left; exponents[i]++ {
			all(i+1, left-exponents[i])
		}
	}
	if s.terms == 0 {
		all(0, s.degree)
	}
	for range s.terms {
		clear(exponents)
		for i, left := 0, s.degree; i < s.variables; i++ {
			exponents[i] = random.IntN(min(left, 3*s.degree/s.variables) + 1)
			left -= exponents[i]
		}
		random.Shuffle(len(exponents), func(i, j int) { exponents[i], exponents[j] = exponents[j], exponents[i] })
		add()
	}
	return "(" + strings.Join(terms, "") + ")"
}

// both returns a row in which each system runs its script in the ring of s.
func (s shape) both(subject, name, ours, theirs string) input {
	names, option := variables("x", s.variables), ""
	if s.modulus > 0 {
		option = fmt.Sprint(", mod = ", s.modulus)
	}
	return input{subject, name, fmt.Sprintf("use polynomials(%s%s)\n%s", names, option, ours), []rival{
		{singular, fmt.Sprintf("ring r = %d, (%s), dp;\n%s\nquit;", s.modulus, names, theirs)},
	}}
}

// factorInputs print the number of irreducible factors, or the number of terms of a gcd. The times include multiplying the inputs out.
func factorInputs() (inputs []input) {
	count := func(s shape, name, f string) {
		inputs = append(inputs, s.both(factoring, name, "len(factors("+f+"))", "size(factorize("+f+", 1));"))
	}
	for seed, s := range []struct {
		shape
		factors int
	}{
		{shape{1, 150, 0, 30, 0}, 4}, {shape{1, 500, 0, 5, 32003}, 3}, {shape{1, 1000, 0, 1, 2}, 2},
		{shape{2, 25, 0, 3, 0}, 3}, {shape{2, 30, 0, 5, 32003}, 3}, {shape{2, 60, 30, 1, 3}, 2},
		{shape{3, 10, 0, 2, 0}, 3}, {shape{3, 30, 40, 12, 0}, 3}, {shape{4, 7, 0, 5, 32003}, 2}, {shape{4, 12, 25, 1, 2}, 3},
		{shape{6, 12, 30, 2, 0}, 3}, {shape{6, 12, 30, 5, 32003}, 3}, {shape{8, 10, 150, 2, 0}, 2},
	} {
		random := seeded(seed)
		count(s.shape, fmt.Sprintf("%d factors of %v", s.factors, s.shape), joined(s.factors, "*", func(int) string { return s.polynomial(random) }))
	}
	count(shape{variables: 1}, "x^1260 - 1", "x1^1260 - 1")
	count(shape{variables: 4}, "p*(p + 1) for p = (1 + x1 + x2 + x3 + x4)^12 + 1", "((1+x1+x2+x3+x4)^12+1)*((1+x1+x2+x3+x4)^12+2)")
	roots := func(step string) string {
		return joined(8, "", func(i int) string { return fmt.Sprintf(step, []int{2, 3, 5, 7, 11, 13, 17, 19}[i]) })
	}
	inputs = append(inputs, shape{variables: 2}.both(factoring, "Swinnerton-Dyer's polynomial of degree 256",
		"f = x1\n"+roots("f = substitute(f, x1 -> x1 + x2); f = reduce(f, {x2^2 - %d}); f = reduce(f*substitute(f, x2 -> -x2), {x2^2 - %[1]d})\n")+"len(factors(f))",
		"poly f = x1;\n"+roots("f = subst(f, x1, x1 + x2); f = reduce(f, std(x2^2 - %d)); f = reduce(f*subst(f, x2, -x2), std(x2^2 - %[1]d));\n")+"size(factorize(f, 1));"))
	for seed, s := range []shape{
		{1, 1000, 0, 40, 0}, {1, 4000, 0, 5, 32003}, {2, 70, 0, 10, 0}, {2, 70, 0, 5, 32003}, {3, 24, 0, 2, 0}, {3, 60, 200, 2, 0},
		{4, 20, 150, 1, 2}, {5, 8, 0, 5, 32003}, {6, 24, 200, 5, 32003}, {8, 16, 300, 2, 0},
	} {
		random := seeded(seed)
		draw := func() string {
			if half := s; s.terms == 0 && s.variables > 1 { // written out, it would take longer to read than to calculate with
				half.degree, half.digits = s.degree/2, (s.digits+1)/2
				return "(" + half.polynomial(random) + "*" + half.polynomial(random) + " + x1)"
			}
			return s.polynomial(random)
		}
		d, f, g := draw(), draw(), draw()
		inputs = append(inputs, s.both(divisors, fmt.Sprintf("a gcd and cofactors of %v", s),
			fmt.Sprintf("d = %s\nterms(gcd(d*%s, d*%s))", d, f, g), fmt.Sprintf("poly d = %s; size(gcd(d*%s, d*%s));", d, f, g)))
	}
	return inputs
}
