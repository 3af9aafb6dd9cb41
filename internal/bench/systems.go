//go:build unix

package bench

import (
	"fmt"
	"strings"
)

const straightening, bases = "Straightening", "Gröbner bases"

func variables(letter string, n int) string {
	return joined(n, ",", func(i int) string { return fmt.Sprint(letter, i+1) })
}

func inSingular(ring, polys, command string) rival {
	return rival{singular, fmt.Sprintf("LIB \"nctools.lib\"; option(redSB); option(redTail);\n%s\nideal I = %s;\nsize(%s(I)); quit;", ring, polys, command)}
}

// groebnerInputs takes the standard systems from the library of alg, which evaluate runs.
func groebnerInputs(evaluate func(script string) (string, error)) (inputs []input, err error) {
	for _, s := range []struct {
		family, order string
		size, modulus int
		alone         bool // too large for the general systems
	}{
		{family: "cyclic", size: 8, modulus: 31991}, {family: "katsura", size: 11, modulus: 31991}, {family: "eco", size: 11, modulus: 31991},
		{family: "noon", size: 8, modulus: 31991}, {family: "katsura", size: 10, modulus: 1<<31 - 1},
		{family: "katsura", size: 9}, {family: "eco", size: 10}, {family: "noon", size: 6}, {family: "katsura", size: 7, order: "lex"},
		{family: "noon", size: 9, modulus: 31991, alone: true}, {family: "eco", size: 13, modulus: 31991, alone: true},
		{family: "katsura", size: 13, modulus: 1<<31 - 1, alone: true}, {family: "cyclic", size: 8, alone: true},
	} {
		names, field, options, order, command := variables("x", s.size), "over Q", "", "dp", "std"
		list, err := evaluate(fmt.Sprintf("import systems\nuse polynomials(%s)\n%s({%[1]s})", names, s.family))
		if err != nil {
			return nil, err
		}
		if s.modulus > 0 {
			field, options = fmt.Sprint("modulo ", s.modulus), fmt.Sprint(", mod = ", s.modulus)
		}
		if s.order != "" {
			field, options, order, command = field+", in `lex`", options+", order = lex", "lp", "stdfglm"
		}
		in := input{subject: bases, name: fmt.Sprintf("%s in %d variables, %s", s.family, s.size, field), script: fmt.Sprintf("use polynomials(%s%s)\nlen(groebner(%s))", names, options, list)}
		polys := strings.Trim(list, "{}")
		if s.order == "" {
			in.rivals = append(in.rivals, basisInMsolve(names, s.modulus, polys))
		}
		if !s.alone && 0 < s.modulus && s.modulus < 1<<15 {
			in.rivals = append(in.rivals, rival{macaulay2, fmt.Sprintf("R = ZZ/%d[%s]\nprint numcols groebnerBasis(ideal(%s), Strategy => \"F4\")", s.modulus, names, polys)})
		}
		if !s.alone {
			in.rivals = append(in.rivals, inSingular(fmt.Sprintf("ring r = %d, (%s), %s;", s.modulus, names, order), polys, command))
		}
		inputs = append(inputs, in)
	}
	return append(inputs, noncommutativeInputs()...), nil
}

func noncommutativeInputs() []input {
	const (
		sl2      = "use galgebra(e, f, h, relations = {f*e -> e*f - h, h*e -> e*h + 2e, h*f -> f*h - 2f})\n"
		theirSl2 = "ring r = 0, (e,f,h), dp; matrix C[3][3]; C[1,2] = -h; C[1,3] = 2*e; C[2,3] = -2*f; def U = nc_algebra(1, C); setring U;"
	)
	random := seeded(5)
	quadrics := joined(3, ", ", func(int) string {
		return joined(25, " + ", func(int) string {
			pair := random.Perm(10)
			return fmt.Sprintf("%d*e%d*e%d", 1+random.IntN(9), 1+pair[0], 1+pair[1])
		})
	})
	exterior := "ring r = 0, (" + variables("e", 10) + "), dp; def E = Exterior(); setring E;"
	return []input{
		{bases, "`e^12, f^12` in U(sl2), a left ideal", sl2 + "len(groebner({e^12, f^12}))", []rival{inSingular(theirSl2, "e^12, f^12", "std"), inSingular(theirSl2, "e^12, f^12", "slimgb")}},
		{bases, "`e^10` in U(sl2), two-sided", sl2 + "len(groebner({e^10}, side = both))", []rival{inSingular(theirSl2, "e^10", "twostd")}},
		{bases, "3 random quadrics in `grassmann(10)`", "use grassmann(10)\nlen(groebner({" + quadrics + "}))", []rival{inSingular(exterior, quadrics, "slimgb"), inSingular(exterior, quadrics, "std")}},
	}
}
