//go:build unix

package bench

import (
	"fmt"
	"strings"
)

const withParameters = "Parameters"

func parameterInputs() []input {
	inputs := gcdInputs()
	for _, s := range []struct{ name, parameters, names, order, polys string }{
		{"katsura in 5 variables", "a", "x1,x2,x3,x4,x5", "", katsuraWith(5, "a")},
		{"katsura in 6 variables", "a", "x1,x2,x3,x4,x5,x6", "", katsuraWith(6, "a")},
		{"katsura in 5 variables", "a,b", "x1,x2,x3,x4,x5", "", katsuraWith(5, "a", "b")},
		{"katsura in 4 variables", "a,b,c", "x1,x2,x3,x4", "", katsuraWith(4, "a", "b", "c")},
		{"cyclic in 5 variables", "a", "x,y,z,u,v", "", "x+y+z+u+v-a, x*y+y*z+z*u+u*v+v*x, x*y*z+y*z*u+z*u*v+u*v*x+v*x*y, x*y*z*u+y*z*u*v+z*u*v*x+u*v*x*y+v*x*y*z, x*y*z*u*v-1"},
		{"4 random quadrics", "a", "x1,x2,x3,x4", "", quadricsWith(4, "a")},
		{"3 random quadrics", "a,b", "x1,x2,x3", "", quadricsWith(3, "a", "b")},
		{"3 random quadrics", "a,b,c", "x1,x2,x3", "", quadricsWith(3, "a", "b", "c")},
		{"3 random quadrics, in `lex`", "a", "x1,x2,x3", "lex", quadricsWith(3, "a")},
		{"the normals of an ellipse through a point, in `lex`", "a,b,c", "t,x,y", "lex", "x^2+a*y^2-1, b-x-t*x, c-y-t*a*y"},
	} {
		options, order, commands := "", "dp", []string{"std", "slimgb"}
		if s.order != "" {
			options, order, commands = ", order = lex", "lp", append(commands, "stdfglm")
		}
		in := input{
			subject: withParameters, name: fmt.Sprintf("%s, over Q(%s)", s.name, strings.ReplaceAll(s.parameters, ",", ", ")),
			script: fmt.Sprintf("parameters %s\nuse polynomials(%s%s)\nlen(groebner({%s}))", s.parameters, s.names, options, s.polys),
		}
		for _, command := range commands {
			in.rivals = append(in.rivals, inSingular(fmt.Sprintf("ring r = (0,%s), (%s), %s;", s.parameters, s.names, order), s.polys, command))
		}
		inputs = append(inputs, in)
	}
	entries := variables("a", 49)
	rows := joined(7, ", ", func(i int) string { return "{" + strings.Join(strings.Split(entries, ",")[7*i:7*i+7], ", ") + "}" })
	return append(inputs, input{withParameters, "the determinant of a generic 7 × 7 matrix", fmt.Sprintf("parameters %s\nd = det({%s})\nsubstitute(d, a1 -> 0) == d", entries, rows), []rival{
		{singular, fmt.Sprintf(`ring r = 0, (%s), dp; matrix M[7][7] = %[1]s; poly d = det(M); if (subst(d, a1, 0) != d) { "false"; } quit;`, entries)},
	}})
}

// gcdInputs cancel the common factor of two products, and print the value of the fraction at a point.
func gcdInputs() (inputs []input) {
	for seed, s := range []struct{ variables, degree, terms int }{{1, 300, 300}, {2, 30, 200}, {3, 12, 150}, {3, 40, 40}, {8, 6, 60}} {
		random, names := seeded(seed), variables("a", s.variables)
		poly := func() string {
			return "(1 + " + joined(s.terms, " + ", func(int) string {
				exponents := make([]int, s.variables+1)
				for range s.degree {
					exponents[random.IntN(1+random.IntN(len(exponents)))]++
				}
				if random.Shuffle(len(exponents), func(i, j int) { exponents[i], exponents[j] = exponents[j], exponents[i] }); s.variables == 1 {
					exponents[0] = random.IntN(s.degree + 1)
				}
				return fmt.Sprint(1+random.IntN(99)) + joined(s.variables, "", func(i int) string { return fmt.Sprintf("*a%d^%d", i+1, exponents[i]) })
			}) + ")"
		}
		common, f, g := poly(), poly(), poly()
		point := joined(s.variables, ", ", func(i int) string { return fmt.Sprintf("a%d, 1", i+1) })
		inputs = append(inputs, input{
			withParameters, fmt.Sprintf("a gcd of up to %d terms of degree %d, in Q[%s]", s.terms, s.degree, strings.Replace(fmt.Sprint("a1..a", s.variables), "a1..a1", "a", 1)),
			fmt.Sprintf("parameters %s\nd = %s\nsubstitute((d*%s)/(d*%s), %s)", names, common, f, g, strings.ReplaceAll(point, ", 1", " -> 1")),
			[]rival{{singular, fmt.Sprintf("ring r = 0, (%s), dp; poly d = %s; poly f = d*%s; poly g = d*%s; d = gcd(f, g); subst(f/d, %s)/subst(g/d, %[5]s); quit;", names, common, f, g, point)}},
		})
	}
	return inputs
}

// katsuraWith adds a parameter to each of the first equations of Katsura's system.
func katsuraWith(n int, parameters ...string) string {
	x := func(i int) string {
		if i = max(i, -i); i < n {
			return fmt.Sprint("x", i+1)
		}
		return "0"
	}
	return joined(n, ", ", func(m int) string {
		equation := joined(2*n-1, " + ", func(i int) string { return x(i-n+1) + "*" + x(m-i+n-1) }) + " - " + x(m)
		if m == n-1 {
			equation = joined(2*n-1, " + ", func(i int) string { return x(i - n + 1) }) + " - 1"
		}
		if m < len(parameters) {
			equation += " + " + parameters[m]
		}
		return equation
	})
}

// quadricsWith returns n dense quadrics in n variables. Each holds one of the parameters, in a random coefficient.
func quadricsWith(n int, parameters ...string) string {
	random, factors := seeded(n+len(parameters)), strings.Split("1,"+variables("x", n), ",")
	var monomials []string
	for i, x := range factors {
		for _, y := range factors[i:] {
			monomials = append(monomials, x+"*"+y)
		}
	}
	return joined(n, ", ", func(i int) string {
		return joined(len(monomials), " + ", func(k int) string { return fmt.Sprintf("(%d)*%s", random.IntN(11)-5, monomials[k]) }) +
			" + " + parameters[i%len(parameters)] + "*" + monomials[random.IntN(len(monomials))]
	})
}
