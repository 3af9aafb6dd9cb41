package clifford_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"alg/eval/internal/evaltest"
)

// known has, for each start, results of the textbooks. Most hold for all values of the parameters.
var known = map[string]string{
	"import rotors; use clifford(3)": `sandwich(rotor(e12, t), e1) == ((1 - t^2)*e1 + 2t*e2)/(1 + t^2)
		unitrotor(t*e12 + u*e23)*~unitrotor(t*e12 + u*e23) == 1
		sandwich(unitrotor(t*e12), e1) == sandwich(rotor(e12, t)^2, e1)
		sandwich(rotorbetween(3e1 + 4e2, 5e3), 3e1 + 4e2) == 5e3
		reflect(2e1, x*e1 + y*e2 + e12) == -x*e1 + y*e2 - e12
		{projection(x*e1 + z*e3, 2e12), rejection(x*e1 + z*e3, 2e12)} == {x*e1, z*e3}`,
	"import spacetime": `{pseudoscalar^2, sigma1^2, sigma1*sigma2} == {-1, 1, pseudoscalar*sigma3}
		coordinates(sandwich(boost(1/2, 0, 0), event(t, x, y, z))) == {5/3*(t + 4/5*x), 5/3*(x + 4/5*t), y, z}
		velocity(sandwich(boost(1/2, 0, 0)*boost(1/3, 0, 0), e0)) == {(4/5 + 3/5)/(1 + 4/5*3/5), 0, 0}
		sandwich(boost(t, u, 0), event(1, x, y, z))^2 == 1 - x^2 - y^2 - z^2
		coordinates(sandwich(rotation(1, 1, 1), event(t, x, y, z))) == {t, z, x, y}
		faraday({x, y, z}, {t, u, 0})^2 == x^2 + y^2 + z^2 - t^2 - u^2 + 2*(x*t + y*u)*pseudoscalar
		electric(sandwich(boost(-1/2, 0, 0), faraday({x, y, 0}, {0, 0, z}))) == {x, 5/3*(y - 4/5*z), 0}
		magnetic(sandwich(boost(-1/2, 0, 0), faraday({x, y, 0}, {0, 0, z}))) == {0, 0, 5/3*(z - 4/5*y)}`,
	"import pga": `coordinates(sandwich(translation(t, u, 1), pointat(x, y, z))) == {x + t, y + u, z + 1}
		sandwich(translation(t, u, 1), direction(x, y, z)) == direction(x, y, z)
		coordinates(sandwich(rotation(linethrough(pointat(1, 0, 0), pointat(1, 0, 1)), t), pointat(2, 0, z))) == {2/(1 + t^2), 2t/(1 + t^2), z}
		coordinates(sandwich(rotation(linethrough(pointat(0, 0, 0), pointat(1, 1, 1)), 1), pointat(x, y, z))) == {z, x, y}
		coordinates(planethrough(pointat(1, 0, 0), pointat(0, 1, 0), pointat(0, 0, 1)) ∧ linethrough(pointat(0, 0, 0), pointat(1, 2, 3))) == {1/6, 1/3, 1/2}
		distancesquared(pointat(x, y, z), planeof(1, 2, 2, t)) == (x + 2y + 2z + t)^2/9
		distancesquared(pointat(x, y, z), 3*pointat(1, 0, 0)) == (x - 1)^2 + y^2 + z^2
		distancesquared(pointat(x, y, z), linethrough(pointat(0, 0, 0), pointat(0, 0, 2))) == x^2 + y^2
		coordinates(nearest(pointat(x, y, z), linethrough(pointat(0, 0, 0), pointat(1, 1, 0)))) == {(x + y)/2, (x + y)/2, 0}
		coordinates(reflect(planeof(1, 0, 0, -t), pointat(x, y, z))) == {2t - x, y, z}
		all({b ∧ complement(b) == e0123 for b in {1, e0, e2, e02, e13, e123, e0123}})`,
	"import cga": `{pointat(x, y, z)^2, no | ni} == {0, -1}
		distancesquared(pointat(x, y, z), 2*pointat(t, 0, 0)) == (x - t)^2 + y^2 + z^2
		sandwich(translation(t, u, 1), pointat(x, y, z)) == pointat(x + t, y + u, z + 1)
		sandwich(rotation(1, 1, 1), pointat(x, y, z)) == pointat(z, x, y)
		coordinates(sandwich(dilation(t), pointat(x, y, z))) == t*{x, y, z}
		coordinates(reflect(sphereof(no, t), pointat(x, y, z))) == t*{x, y, z}/(x^2 + y^2 + z^2)
		coordinates(sandwich(transversion(t, 0, 0), pointat(x, 0, 0))) == {x/(1 + t*x), 0, 0}
		pointat(x, y, z) | planeof(1, 2, 3, t) == x + 2y + 3z + t
		centre(no ∧ pointat(x, 0, 0) ∧ pointat(0, y, 0)) == pointat(x/2, y/2, 0)
		radiussquared(no ∧ pointat(x, 0, 0) ∧ pointat(0, y, 0) ∧ pointat(0, 0, z)) == (x^2 + y^2 + z^2)/4
		coordinates(dual(no ∧ pointat(x, 0, 0) ∧ pointat(0, y, 0) ∧ pointat(0, 0, z))) == {x, y, z}/2
		radiussquared(sphereof(pointat(x, y, z), t)) == -t`,
}

func TestTheModulesGiveKnownResults(t *testing.T) {
	for start, results := range known {
		s := evaltest.New()
		assert.Empty(t, s.Answer("parameters t u x y z; "+start))
		for result := range strings.Lines(results) {
			assert.Regexp(t, `^(note: assumed .*\n)*true\n?$`, s.Answer(strings.TrimSpace(result)), result)
		}
	}
}
