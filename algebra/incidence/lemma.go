package incidence

import (
	"slices"

	"alg/algebra/bracket"
	"alg/algebra/number"
	"alg/algebra/steps"
)

const conicLemma = "the condition for a conic alternates in its six points"

// conicCondition returns [abc][ade][bdf][cef] - [abd][ace][bcf][def].
func conicCondition(p []bracket.Point) bracket.Poly {
	product := func(rows [4][3]int) bracket.Poly {
		term := bracket.Constant(number.Int(1))
		for _, r := range rows {
			b := bracket.Of(p[r[0]], p[r[1]], p[r[2]]).Lead()
			term = bracket.Scale(term, b.Coef, b.Mono)
		}
		return term
	}
	return product([4][3]int{{0, 1, 2}, {0, 3, 4}, {1, 3, 5}, {2, 4, 5}}).Sub(product([4][3]int{{0, 1, 3}, {0, 2, 4}, {1, 2, 5}, {3, 4, 5}}))
}

// conicForms returns the steps from one of the 15 binomials that say that six points lie on a conic to the others. They are all equal,
// but a construction may suit only a few (Li and Wu 2003, part II).
func (c *Construction) conicForms(goal bracket.Poly) (all []Step) {
	if c.size != 3 || goal.Len() != 2 || bracket.Degree(goal) != 4 {
		return nil
	}
	points := bracket.PointsOf(bracket.Brackets(goal))
	if len(points) != 6 {
		return nil
	}
	var forms []bracket.Poly
	var permute func(from int, sign number.Rat)
	permute = func(from int, sign number.Rat) {
		if from == len(points) {
			if form := conicCondition(points).Scale(sign); !slices.ContainsFunc(forms, form.Equal) {
				forms = append(forms, form)
			}
		}
		for i := from; i < len(points); i++ {
			points[from], points[i] = points[i], points[from]
			permute(from+1, sign.Mul(number.Parity(min(i-from, 1))))
			points[from], points[i] = points[i], points[from]
		}
	}
	permute(1, number.Int(1)) // each form can be written with any point first
	for _, own := range forms {
		if multiple := goal.Lead().Coef.Quo(own.Lead().Coef); goal.Equal(own.Scale(multiple)) {
			for _, form := range forms {
				if form = form.Scale(multiple); !form.Equal(goal) && c.Space().Prune(form).Len() == 2 {
					all = append(all, Step{Rule: "conic", Using: []steps.Identity{{Left: goal, Right: form}}, Result: form})
				}
			}
		}
	}
	return all
}
