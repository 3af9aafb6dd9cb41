package eval_test

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"alg/eval/internal/evaltest"
	"alg/internal/property"
)

// requireSingularAgrees has Singular answer each question, and alg compare that with its own answer.
func requireSingularAgrees(t *testing.T, cases int, draw func(sum func(terms int, monomials string) string, modulus int) (theirs, ours string)) {
	if _, err := exec.LookPath("Singular"); err != nil {
		t.Skip("Singular is not installed; on Debian: apt-get install singular")
	}
	random := rand.New(rand.NewPCG(1, 8))
	sum := func(terms int, monomials string) string {
		factors, parts := strings.Fields("1 a b (a+1) (a-b) (a*b+2)"), strings.Fields(monomials)
		random.Shuffle(len(parts), func(i, j int) { parts[i], parts[j] = parts[j], parts[i] })
		for i := range terms {
			parts[i] = fmt.Sprintf("%d*%s*%s", []int{1, 5, 11}[random.IntN(3)], factors[random.IntN(len(factors))], parts[i])
		}
		return "(" + strings.Join(parts[:terms], " - ") + ")"
	}
	script, checks := "option(redSB); option(redTail); option(noredefine);\n", make([]string, cases)
	for i := range checks {
		var theirs string
		theirs, checks[i] = draw(sum, []int{0, 2, 3, 7, 32003}[i%5])
		script += theirs + "\n"
	}
	cmd := exec.CommandContext(t.Context(), "Singular", "-q")
	cmd.Stdin = strings.NewReader(script + "quit;\n")
	answers := strings.Split(strings.TrimSpace(string(property.Must(cmd.CombinedOutput()))), "\n")
	require.Len(t, answers, cases)
	for i, check := range checks {
		s := evaltest.New()
		s.Out.Quiet = true
		check = "parameters a b c\n" + strings.ReplaceAll(check, "THEIRS", answers[i])
		require.Equal(t, "true\n", s.Answer(check), check)
	}
}

func modulo(modulus int) string {
	if modulus == 0 {
		return ""
	}
	return fmt.Sprint(", mod = ", modulus)
}

func TestBasesWithParametersAreSingulars(t *testing.T) {
	turn := 0
	requireSingularAgrees(t, property.Size(24, 12), func(sum func(int, string) string, modulus int) (theirs, ours string) {
		turn++
		const monomials = "1 x y z x*y y*z x^2 z^2"
		ideal := strings.Join([]string{sum(3, monomials), sum(3, monomials), sum(2, monomials)}[:2+turn/2%2], ", ")
		theirs = fmt.Sprintf("ring r = (%d, a, b), (x, y, z), %s; short = 0; string(simplify(std(ideal(%s)), 3));", modulus, []string{"dp", "lp"}[turn%2], ideal)
		return theirs, fmt.Sprintf("use polynomials(x, y, z, order = %s%s); G = groebner({%s}); H = {THEIRS}\n", []string{"degrevlex", "lex"}[turn%2], modulo(modulus), ideal) +
			"len(G) == len(H) and len({g for g in G if g in H}) == len(G)"
	})
}

func TestTheGCDIsSingulars(t *testing.T) {
	requireSingularAgrees(t, property.Size(90, 12), func(sum func(int, string) string, modulus int) (theirs, ours string) {
		const monomials = "1 a b c a*c b^3 c^2 a^2*b*c c^7"
		common := sum(3, monomials)
		p, q := common+"^2*"+sum(4, monomials), common+"*"+sum(3, monomials)
		return fmt.Sprintf("ring r = %d, (a, b, c), dp; short = 0; string(gcd(%s, %s));", modulus, p, q),
			fmt.Sprintf("use polynomials(x%s); unit = gcd(normal(%s), %s)/(THEIRS)\n", modulo(modulus), p, q) +
				"unit != 0 and substitute(unit, a -> 0, b -> 0, c -> 0) == unit"
	})
}
