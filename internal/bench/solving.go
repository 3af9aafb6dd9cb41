//go:build unix

package bench

import (
	"fmt"
	"strings"
)

const solving = "Solving"

// solvingInputs print the number of real solutions. Their equations are multiplied out first, by evaluate.
func solvingInputs(evaluate func(script string) (string, error)) (inputs []input, err error) {
	type system struct {
		name      string
		variables int
		list      string
	}
	var systems []system
	for _, s := range []system{{"katsura", 8, ""}, {"katsura", 10, ""}, {"eco", 10, ""}, {"noon", 5, ""}, {"cyclic", 6, ""}} {
		systems = append(systems, system{fmt.Sprintf("%s in %d variables", s.name, s.variables), s.variables, s.name + "({" + variables("x", s.variables) + "})"})
	}
	for seed, s := range []shape{{7, 2, 0, 2, 0}, {4, 4, 0, 2, 0}, {2, 20, 0, 2, 0}, {3, 4, 0, 30, 0}, {1, 1000, 0, 3, 0}} {
		random := seeded(seed)
		list := joined(s.variables, ", ", func(int) string { return s.polynomial(random) })
		systems = append(systems, system{fmt.Sprint("random equations of ", s), s.variables, "{" + list + "}"})
	}
	first, second := shape{2, 9, 0, 1, 0}.polynomial(seeded(5)), shape{2, 8, 0, 1, 0}.polynomial(seeded(6))
	for _, s := range append(systems,
		system{"the upright tangents and crossings of two curves, of degrees 9 and 8", 2, fmt.Sprintf("{%s*%s, diff(%[1]s*%[2]s, x2)}", first, second)},
		system{"seven square roots, with 128 real solutions", 7, "{x1^2 - 2, x2^2 - 3, x3^2 - 5, x4^2 - 7, x5^2 - 11, x6^2 - 13, x7^2 - 17}"},
	) {
		names := variables("x", s.variables)
		list, err := evaluate(fmt.Sprintf("import systems\nuse polynomials(%s)\n%s", names, s.list))
		if err != nil {
			return nil, err
		}
		script := fmt.Sprintf("use polynomials(%s)\nlen(solve(%s))", names, list)
		inputs = append(inputs, input{solving, s.name, script, []rival{realSolutionsInMsolve(names, strings.Trim(list, "{}"))}})
	}
	return inputs, nil
}
