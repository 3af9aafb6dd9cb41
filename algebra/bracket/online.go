package bracket

import (
	"slices"

	"alg/algebra/number"
	"alg/algebra/steps"
)

// onLine returns the coefficients, lowest first, of p as the point x moves along a line, by Newton's interpolation.
func onLine[F number.Field[F]](run *steps.Run, p Poly, s *sample[F], x Point, degree int) ([]F, error) {
	if err := run.Reserve(float64(degree), 32); err != nil {
		return nil, err
	}
	values := make([]F, degree+1)
	for t := range values {
		var err error
		values[t], err = Evaluate(run, p, s.embed, func(y Point, n int) ([]F, error) {
			v, _ := s.at(y, n)
			if y == x {
				direction, _ := s.at(Point{}, n)
				v = slices.Clone(v[:n])
				for j := range v {
					v[j] = v[j].Add(direction[j].Mul(s.embed(number.Int(int64(t)))))
				}
			}
			return v, nil
		})
		if err != nil {
			return nil, err
		}
	}
	for k := 1; k <= degree && run.Err() == nil; k++ {
		inverse := s.embed(number.Int(1)).Quo(s.embed(number.Int(int64(k))))
		for t := degree; t >= k; t-- {
			values[t] = values[t].Sub(values[t-1]).Mul(inverse)
		}
	}
	for k := degree - 1; k >= 0 && run.Err() == nil; k-- {
		for t := k; t < degree; t++ {
			values[t] = values[t].Sub(values[t+1].Mul(s.embed(number.Int(int64(k)))))
		}
	}
	return trimmed(values), run.Err()
}

func trimmed[F number.Field[F]](p []F) []F {
	for len(p) > 0 && p[len(p)-1].IsZero() {
		p = p[:len(p)-1]
	}
	return p
}

// remainder overwrites p with p modulo d.
func remainder[F number.Field[F]](p, d []F) []F {
	for len(p) >= len(d) {
		c, top := p[len(p)-1].Quo(d[len(d)-1]), p[len(p)-len(d):]
		for i := range d {
			top[i] = top[i].Sub(c.Mul(d[i]))
		}
		p = trimmed(p)
	}
	return p
}
