package planar

import "alg/algebra/number"

// apply returns the coordinates of a term from those of its arguments. In the Euclidean plane, their points end in 1.
func (e *evaluator[F]) apply(t *Term, a []vector[F]) vector[F] {
	switch t.Kind {
	case Point:
		return e.pointOf(t, a)
	case Line:
		return e.lineOf(t, a)
	case Conic:
		return e.conicOf(t, a)
	case Angle:
		return e.angleOf(t, a)
	case Scalar:
		return vector[F]{e.scalarOf(t, a)}
	}
	return e.conditionOf(t, a)
}

func (e *evaluator[F]) pointOf(t *Term, a []vector[F]) vector[F] {
	var zero F
	switch t.Op {
	case Coordinates:
		v := vector[F]{zero, zero, e.integer(1)}
		for i, x := range a {
			v[i] = x[0]
		}
		return v
	case Meet:
		v := a[0].cross(a[1])
		need(!v.isZero(), t, "the lines coincide")
		need(!e.Metric || !v[2].IsZero(), t, "the lines are parallel")
		return v
	case Conjugate: // of αA + βB it is αA - βB
		line := a[1].cross(a[2])
		need(!line.isZero(), t, "the two points coincide")
		need(line.dot(a[0]).IsZero(), t, "the construction does not put the three points on one line")
		i := 0
		for line[i].IsZero() {
			i++
		}
		return a[1].times(a[0].cross(a[2])[i]).minus(a[2].times(a[1].cross(a[0])[i]))
	case Midpoint:
		return a[0].plus(a[1])
	case Between:
		return a[0].plus(a[1].minus(a[0]).times(a[2][0]))
	case Foot, MirrorInLine:
		shift := vector[F]{a[1][0], a[1][1], zero}.times(a[1].dot(a[0]))
		if t.Op == MirrorInLine {
			shift = shift.plus(shift)
		}
		return a[0].times(a[1][:2].dot(a[1])).minus(shift)
	case MirrorInPoint:
		return a[1].plus(a[1]).minus(a[0])
	case Center:
		return a[0].pole(vector[F]{zero, zero, e.integer(1)})
	case Pole:
		need(!a[0].isPairOfLines(), t, "the conic is a pair of lines")
		return a[0].pole(a[1])
	}
	need(a[0].at(a[1]).IsZero(), t, "the construction does not put the first point on the conic")
	v := a[0].second(a[1], a[2])
	need(!v.isZero(), t, "the two points coincide, or their line is part of the conic")
	return v
}

func (e *evaluator[F]) lineOf(t *Term, a []vector[F]) vector[F] {
	through := func(p vector[F], x, y F) vector[F] { return vector[F]{x, y, x.Mul(p[0]).Add(y.Mul(p[1])).Neg()} }
	switch t.Op {
	case Join, Bisector:
		need(!a[0].cross(a[1]).isZero(), t, "the two points coincide")
		if t.Op == Join {
			return a[0].cross(a[1])
		}
		normal := a[1].minus(a[0])
		return through(a[0].plus(a[1]).times(e.embed(number.Int(2).Pow(-1))), normal[0], normal[1])
	case ParallelLine:
		return through(a[0], a[1][0], a[1][1])
	case PerpendicularLine:
		return through(a[0], a[1][1], a[1][0].Neg())
	case Tangent:
		need(a[0].at(a[1]).IsZero(), t, "the construction does not put the point on the conic")
	}
	return a[0].polar(a[1])
}

// circle returns that through three points, which leads with twice the area of their triangle.
func circle[F number.Field[F]](a []vector[F]) vector[F] {
	var zero F
	var rest vector[F]
	for i := range 3 {
		term := a[(i+2)%3].cross(a[(i+1)%3]).times(a[i][:2].dot(a[i]))
		if i > 0 {
			term = term.plus(rest)
		}
		rest = term
	}
	area := a[0].cross(a[1]).dot(a[2])
	return vector[F]{area, zero, area, rest[0], rest[1], rest[2]}
}

func (e *evaluator[F]) conicOf(t *Term, a []vector[F]) vector[F] {
	var zero F
	switch t.Op {
	case CircleAbout:
		need(!a[0].minus(a[1]).isZero(), t, "the two points coincide")
		linear, one := a[0][:2].times(e.integer(-2)), e.integer(1)
		return vector[F]{one, zero, one, linear[0], linear[1], linear.plus(a[1]).dot(a[1]).Neg()}
	case CircleThrough:
		v := circle(a)
		need(!v[0].IsZero(), t, "the three points lie on a line")
		return v
	}
	first, second := a[0].cross(a[1]).pair(a[2].cross(a[3])), a[0].cross(a[3]).pair(a[1].cross(a[2]))
	v := first.times(second.at(a[4])).minus(second.times(first.at(a[4])))
	need(!v.isZero(), t, "two of the points coincide, or four lie on a line")
	return v
}

func (e *evaluator[F]) angleOf(t *Term, a []vector[F]) vector[F] {
	switch t.Op {
	case AngleOf:
		return vector[F]{a[0][:2].dot(a[1]), a[0].minor(a[1], 0, 1)}
	case Sum:
		return a[0].turned(a[1])
	}
	var zero F
	n, _ := t.Args[0].Number.Int64()
	multiple, step := vector[F]{e.integer(1), zero}, a[1]
	if n < 0 {
		n, step = -n, vector[F]{step[0], step[1].Neg()}
	}
	for ; n > 0 && e.run.Err() == nil; n-- {
		multiple = multiple.turned(step)
	}
	return multiple
}

func (e *evaluator[F]) scalarOf(t *Term, a []vector[F]) F {
	switch t.Op {
	case Sum:
		return a[0][0].Add(a[1][0])
	case Product:
		return a[0][0].Mul(a[1][0])
	case Quotient:
		need(!a[1].isZero(), t, "the divisor is 0")
		return a[0][0].Quo(a[1][0])
	case Power:
		n, _ := t.Number.Int64()
		need(n >= 0 || !a[0].isZero(), t, "the divisor is 0")
		return a[0][0].Pow(int(n))
	case Distance2:
		d := a[1].minus(a[0])
		return d.dot(d)
	case Area:
		return a[0].cross(a[1]).dot(a[2]).Quo(e.integer(2))
	}
	first, second := a[1].minus(a[0]), a[3].minus(a[2])
	need(!second.isZero(), t, "the last two points coincide")
	need(first.minor(second, 0, 1).IsZero(), t, "the construction does not make the segments parallel")
	if second[0].IsZero() {
		return first[1].Quo(second[1])
	}
	return first[0].Quo(second[0])
}

func (e *evaluator[F]) conditionOf(t *Term, a []vector[F]) vector[F] {
	switch t.Op {
	case Equal:
		if t.Args[0].Kind == Scalar {
			return a[0].minus(a[1])
		}
		return a[0].apart(a[1])
	case Parallel:
		return vector[F]{a[0].minor(a[1], 0, 1)}
	case Perpendicular:
		return vector[F]{a[0][:2].dot(a[1])}
	case Concyclic:
		flat := true
		for skipped := range 4 {
			flat = flat && a[(skipped+1)%4].cross(a[(skipped+2)%4]).dot(a[(skipped+3)%4]).IsZero()
		}
		need(!flat, t, "the four points lie on a line")
		return vector[F]{circle(a).at(a[3])}
	case OnLine, OnConic:
		return vector[F]{incidence(a[0], a[1])}
	}
	return vector[F]{a[0].cross(a[1]).dot(a[2])}
}
