package polynomials

import (
	"slices"

	"alg/algebra/groebner"
	"alg/algebra/number"
	"alg/algebra/polynomial"
	"alg/eval/internal/core"
	"alg/lang"
)

// CommonDivisor returns the monic gcd of some polynomials, or their lcm.
func (Element) CommonDivisor(c *core.Call, values []core.Value, places []lang.Pos, multiple bool) (core.Value, error) {
	f, functions, err := fieldOf(c, values, places)
	if err != nil {
		return nil, err
	}
	var result polynomial.Poly
	for i, function := range functions {
		p, den := polynomial.Parts(function)
		if groebner.HasGenerators(den) {
			return nil, lang.Errorf(places[i], "%s needs polynomials, not a rational function", c.Node.Name).WithHint("numerator and denominator give its parts")
		} else if i == 0 {
			result = p
		} else if result, err = core.Abandonable(c.Thread, func() (polynomial.Poly, error) { return f.common(result, p, multiple) }); err != nil {
			return nil, err
		}
	}
	return f.monic(result)
}

func (Fraction) CommonDivisor(c *core.Call, values []core.Value, places []lang.Pos, multiple bool) (core.Value, error) {
	return Element{}.CommonDivisor(c, values, places, multiple)
}

func (f field) common(p, q polynomial.Poly, multiple bool) (polynomial.Poly, error) {
	g, err := f.ring.GCD(p, q)
	if err != nil || g.IsZero() || !multiple && !hasParameters(p) && !hasParameters(q) {
		return g, err
	}
	restP, _, err := f.ring.Divide(p, g)
	if err == nil && (hasParameters(p) || hasParameters(q)) && !p.IsZero() && !q.IsZero() {
		var restQ polynomial.Poly
		if restQ, _, err = f.ring.Divide(q, g); err == nil {
			err = f.assumeCoprime(restP, restQ)
		}
	}
	if err != nil || !multiple {
		return g, err
	}
	return f.ring.Mul(restP, q)
}

// maxExact is the number of terms up to which the conditions for coprime polynomials come from their own resultants.
const maxExact = 24

// assumeCoprime notes what keeps two coprime polynomials so: in each generator that they share, a resultant and a leading coefficient.
// For long ones it first gives the other generators values, which can only add to the conditions.
func (f field) assumeCoprime(p, q polynomial.Poly) error {
	polynomial.Assume(f.Run, f.parameterPart(p))
	polynomial.Assume(f.Run, f.parameterPart(q))
	for _, name := range generatorsIn(p) {
		if !slices.Contains(q.Names(), name) {
			continue
		}
		for try := 0; ; try++ {
			point := map[string]number.Rat{}
			for k, other := range slices.Concat(generatorsIn(p), generatorsIn(q)) {
				if other != name && p.Len()+q.Len() > maxExact && try < 8 {
					point[other] = number.Int(int64(try * (k + try) % 23))
				}
			}
			var images [2]polynomial.Poly
			for k, input := range [2]polynomial.Poly{p, q} {
				image, err := f.ring.Substitute(f.ring.Number(input), point)
				if err != nil {
					return err
				}
				images[k], _ = polynomial.Parts(image)
			}
			if degreeIn(images[0], name) < degreeIn(p, name) || degreeIn(images[1], name) < degreeIn(q, name) {
				continue
			}
			resultant, err := f.ring.Resultant(images[0], images[1], name)
			if err != nil {
				return err
			} else if !resultant.IsZero() {
				polynomial.Assume(f.Run, f.parameterPart(resultant))
				break
			}
		}
	}
	return nil
}

// degreeIn returns that in one variable, or -1 for 0.
func degreeIn(p polynomial.Poly, name string) int {
	if p.IsZero() {
		return -1
	}
	return int(p.Collect(name)[0].Exponents[0])
}

// inOneVariable is a polynomial in a variable, over a denominator without it.
type inOneVariable struct {
	num       polynomial.Poly
	den, lead number.Rat // the second is that of num
	degree    int
}

// polynomialsIn reads all arguments but the last as polynomials in the last.
func polynomialsIn(c *core.Call) (f field, name string, polys []inOneVariable, err error) {
	last := len(c.Args) - 1
	values, places := make([]core.Value, last+1), make([]lang.Pos, last+1)
	for i := range last {
		if values[i], err = c.Value(i); err != nil {
			return f, "", nil, err
		}
		places[i] = c.Args[i].Pos
	}
	places[last] = c.Args[last].Pos
	if values[last], name, _, err = variableOf(c, last, values[max(slices.IndexFunc(values, core.Holding[core.Resident]), 0)]); err != nil {
		return f, "", nil, err
	}
	f, functions, err := fieldOf(c, values, places)
	for i := 0; i < last && err == nil; i++ {
		num, den := polynomial.Parts(functions[i])
		if slices.Contains(den.Names(), name) {
			return f, "", nil, c.Errorf(i, "%s needs a polynomial in %s, and this has it in a denominator", c.Node.Name, c.Spell(values[last])).WithHint("numerator(f) is one")
		}
		p := inOneVariable{num: num, den: functions[i].Den(), degree: degreeIn(num, name)}
		if p.degree > 0 {
			lead := num.Collect(name)[0].Coefficient
			if p.lead = f.ring.Number(lead); groebner.HasGenerators(polynomial.Variable(name)) {
				polynomial.Assume(c.Run, f.parameterPart(lead))
			}
		}
		polys = append(polys, p)
	}
	return f, name, polys, err
}

// scaledResultant returns that of two polynomials, times each of some numbers to its power.
func (f field) scaledResultant(p, q polynomial.Poly, name string, scales []number.Rat, exponents ...int) (core.Value, error) {
	result, err := core.Abandonable(f.Thread, func() (number.Rat, error) {
		resultant, err := f.ring.Resultant(p, q, name)
		product := f.ring.Number(resultant)
		for i := 0; i < len(scales) && err == nil && !product.IsZero(); i++ {
			if scales[i], err = f.ring.Power(scales[i], exponents[i]); err == nil {
				product, err = f.ring.Product(product, scales[i])
			}
		}
		return product, err
	})
	if err != nil {
		return nil, err
	}
	return f.value(result)
}

func resultant(c *core.Call) (core.Value, error) {
	f, name, polys, err := polynomialsIn(c)
	if err != nil {
		return nil, err
	}
	p, q := polys[0], polys[1]
	return f.scaledResultant(p.num, q.num, name, []number.Rat{p.den, q.den}, -q.degree, -p.degree)
}

// discriminant takes the derivative as one of degree n - 1, which modulo a prime it need not have.
func discriminant(c *core.Call) (core.Value, error) {
	f, name, polys, err := polynomialsIn(c)
	if err != nil {
		return nil, err
	}
	p, n := polys[0], polys[0].degree
	if n < 1 {
		return nil, c.Errorf(0, "a discriminant needs a polynomial in which %s occurs", c.Spell(c.Values[1]))
	}
	derivative, err := f.ring.Derivative(f.ring.Number(p.num), name)
	if err != nil {
		return nil, err
	}
	q, _ := polynomial.Parts(derivative)
	return f.scaledResultant(p.num, q, name, []number.Rat{number.Parity(n / 2), p.lead, p.den}, 1, n-2-degreeIn(q, name), 2-2*n)
}
