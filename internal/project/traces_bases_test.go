//go:build !js

package project

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"
)

// tracedAlgebra is a space, with monomials low enough for its bases to have short traces.
type tracedAlgebra struct {
	use        string
	monomials  string
	eliminated string // a generator without which the others span a subalgebra
}

var tracedAlgebras = []tracedAlgebra{
	{"polynomials(x, y)", "1 x y x*y x^2 y^2", "x"},
	{"polynomials(x, y, z, order = lex)", "1 x y z x*y z^2", "y"},
	{"polynomials(x, y, mod = 7)", "1 x y x*y x^2 y^2", "x"},
	{"polynomials(x, y, mod = 2)", "1 x y x*y x^2", "y"},
	{"polynomials(x, y); use quotient({x^2 + y^2 - 1})", "1 x y x*y y^2", "y"},
	{"weyl(x)", "1 x dx x*dx", "dx"},
	{"galgebra(x, y, relations = {y*x -> 3x*y}, mod = 5)", "1 x y x*y y^2", "x"},
	{"galgebra(x, y, relations = {y*x -> -x*y}); use quotient({x^2 - 1})", "1 x y x*y y^2", "y"},
	{"grassmann(4, order = deglex)", "e1 e2 e3 e12 e34 e23 e134", "e1"},
	{"clifford(2, 1)", "1 e1 e2 e12 e23", "e3"},
}

func (a tracedAlgebra) polynomial(t *rapid.T) string {
	term := rapid.Custom(func(t *rapid.T) string {
		return rapid.SampledFrom([]string{"", "-", "3*", "-2*"}).Draw(t, "coefficient") + rapid.SampledFrom(strings.Fields(a.monomials)).Draw(t, "monomial")
	})
	return "(" + strings.Join(rapid.SliceOfN(term, 1, 3).Draw(t, "terms"), ") + (") + ")"
}

func basisCall(t *rapid.T) (setting, call string) {
	a := rapid.SampledFrom(tracedAlgebras).Draw(t, "algebra")
	function := rapid.SampledFrom(strings.Fields("groebner reduce divide spoly member lift eliminate syzygies express stokes")).Draw(t, "function")
	rank := rapid.SampledFrom([]int{0, 0, 1, 2}).Draw(t, "rank")
	element := func() string {
		if rank == 0 || function == "eliminate" || function == "stokes" {
			return a.polynomial(t)
		}
		entries := make([]string, rank)
		for i := range entries {
			entries[i] = a.polynomial(t)
		}
		return "{" + strings.Join(entries, ", ") + "}"
	}
	list := func() string { return "{" + element() + ", " + element() + "}" }
	side := rapid.SampledFrom([]string{"", ", side = right", ", side = both"}).Draw(t, "side")
	switch function {
	case "groebner":
		call = list() + side
	case "reduce", "divide", "member":
		call = element() + ", " + list() + side
	case "spoly":
		call = element() + ", " + element()
	case "lift":
		f, g := element(), element()
		call = rapid.SampledFrom([]string{element(), a.eliminated + "*(" + f + ") - (" + g + ")"}).Draw(t, "lifted") + ", {" + f + ", " + g + "}"
	case "eliminate":
		call = list() + ", {" + a.eliminated + "}" + side
	case "syzygies":
		call = list()
	case "express": // the steps hold the new names, which read back if they are bound
		a = tracedAlgebras[0]
		return "use " + a.use + "; s = x + y; p = x*y", fmt.Sprintf("express((%s)*(x^2 + y^2), s -> x + y, p -> x*y)", a.polynomial(t))
	case "stokes":
		a = tracedAlgebras[8]
		function, call = "groebner", list()+", method = "+rapid.SampledFrom([]string{"glb", "glib"}).Draw(t, "method")
	}
	return "use " + a.use, function + "(" + call + ")"
}
