package eval_test

import (
	"fmt"
	"strings"
	"testing"

	"alg/internal/property"
)

// inGenerators spells the parameters of a random sum as generators.
var inGenerators = strings.NewReplacer("a", "x", "b", "y", "c", "z").Replace

func TestTheFactorsAreSingulars(t *testing.T) {
	turn := 0
	requireSingularAgrees(t, property.Size(150, 20), func(sum func(int, string) string, modulus int) (theirs, ours string) {
		turn++
		monomials := []string{"1 a b c a*c b^3 c^2 a^2*b*c c^7", "1 a^2 b^2 a^4*b^6 a^3*b^3 b^9", "a^2 b^2 c^2 a*b b*c"}[turn%3]
		f := inGenerators(fmt.Sprintf("%s^%d*%s*(%s^6 - %s^6)", sum(3, monomials), 1+turn%4, sum(4, monomials), sum(1, monomials), "(c + 1)"))
		theirs = fmt.Sprintf(`ring r = %d, (x, y, z), dp; short = 0; list l = factorize(%s, 2); string s = "";`, modulus, f) +
			`for (int i = 1; i <= ncols(l[1]); i++) { s = s + ", {" + string(l[1][i]/leadcoef(l[1][i])) + ", " + string(l[2][i]) + "}"; } s;`
		return theirs, fmt.Sprintf("use polynomials(x, y, z%s); f = %s; F = factors(f); H = {0 THEIRS}\n", modulo(modulus), f) +
			"len(F) == len(H) - 1 and all({g in H for g in F}) and factor(f) == f"
	})
}

func TestOperationsOnIdealsAreSingulars(t *testing.T) {
	turn := 0
	requireSingularAgrees(t, property.Size(60, 15), func(sum func(int, string) string, modulus int) (theirs, ours string) {
		turn++
		const monomials = "1 a b c a*c c^2"
		g := sum(2, monomials)
		first, second := inGenerators(g+"^2*"+sum(1, monomials)+", "+g+"*"+sum(2, monomials)), inGenerators(g+[]string{"", ", " + sum(1, monomials)}[turn%2])
		name, command := []string{"intersect", "colon", "saturate"}[turn%3], []string{"intersect(I, J)", "quotient(I, J)", "K"}[turn%3]
		theirs = fmt.Sprintf("ring r = %d, (x, y, z), dp; short = 0; ideal I = %s; ideal J = %s; ideal K = I; for (int i = 0; i < 12; i++) { K = quotient(K, J); }", modulus, first, second) +
			fmt.Sprintf(`K = std(%s); "{" + string(K) + "}, " + string(dim(K)) + ", " + string(size(kbase(K, 4)));`, command)
		return theirs, fmt.Sprintf("use polynomials(x, y, z%s); G = %s({%s}, {%s}); H = {THEIRS}\n", modulo(modulus), name, first, second) +
			"G == groebner(H[1]) and dimension(G) == H[2] and hilbert(G, 4) == H[3]"
	})
}
