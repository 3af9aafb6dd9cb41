package incidence_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/bracket"
	"alg/algebra/cayley"
	"alg/algebra/incidence"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/internal/property"
)

// recipe is a random construction of any kind in any dimension, which can be carried out with coordinates again and again.
type recipe struct {
	scene
	places []func() []number.Rat // of each point
}

func (r *recipe) add(d incidence.Definition, place func() []number.Rat) {
	d.Point = bracket.Numbered(len(r.points))
	if next, err := r.Add(nil, d); err == nil {
		r.Construction, r.points, r.places = next, append(r.points, d.Point), append(r.places, place)
	}
}

func (r *recipe) shake() {
	for i, place := range r.places {
		r.at[r.points[i]] = place()
	}
}

// onMeet returns a random vector of a span that lies in some hyperplanes, by cutting with one after another.
func (r *recipe) onMeet(span []bracket.Point, hyperplanes [][]bracket.Point) []number.Rat {
	if len(hyperplanes) == 0 {
		return r.combination(span)
	}
	u, v := bracket.Numbered(100), bracket.Numbered(101)
	first, second := r.onMeet(span, hyperplanes[1:]), r.onMeet(span, hyperplanes[1:])
	r.at[u], r.at[v] = first, second
	return r.cut([]bracket.Point{u, v}, hyperplanes[0])
}

func (r *recipe) grow() {
	switch kind := r.random.IntN(7); {
	case kind < 3 && r.size > 2:
		span := r.pick(2 + r.random.IntN(r.size-2))
		if kind > 0 {
			span = r.pick(r.size - 1)
		}
		locus := cayley.Flat(span...)
		var hyperplanes [][]bracket.Point
		for range min(kind, len(span)-2) {
			hyperplanes = append(hyperplanes, r.pick(r.size-1))
			locus = property.Must(r.Space().Meet(nil, locus, cayley.Flat(hyperplanes[len(hyperplanes)-1]...)))
		}
		r.add(incidence.Definition{Locus: locus}, func() []number.Rat { return r.onMeet(span, hyperplanes) })
	case kind == 3:
		ends, weight := r.pick(2), number.Int([]int64{1, -2, 1 << 40}[r.random.IntN(3)])
		r.add(incidence.Definition{Kind: incidence.At, Locus: cayley.Flat(ends[0]).AddScaled(weight, cayley.Flat(ends[1]))},
			func() []number.Rat { return r.combination(ends, number.Int(1), weight) })
	case kind == 4:
		ends, row := r.pick(2), r.pick(r.size)
		locus := cayley.Flat(ends[0]).Add(property.Must(r.Space().Join(nil, cayley.FromBrackets(bracket.Of(row...)), cayley.Flat(ends[1]))))
		r.add(incidence.Definition{Kind: incidence.At, Locus: locus}, func() []number.Rat { return r.combination(ends, number.Int(1), r.minor(row...)) })
	case kind == 5:
		for triple := range number.Subsets(len(r.points), 3) {
			ends, of := []bracket.Point{r.points[triple[0]], r.points[triple[1]]}, r.points[triple[2]]
			if r.size == 2 || r.Len() > 0 && r.Space().Prune(bracket.Of(append(ends, of)...)).IsZero() {
				r.add(incidence.Definition{Kind: incidence.Conjugate, Locus: cayley.Flat(ends...), Of: of},
					func() []number.Rat { return r.combination(ends, r.minor(ends[1], of), r.minor(ends[0], of)) })
				return
			}
		}
	case r.size > 2:
		line, hyperplane := r.pick(2), r.pick(r.size-1)
		r.add(incidence.Definition{Kind: incidence.At, Locus: property.Must(r.Space().Meet(nil, cayley.Flat(line...), cayley.Flat(hyperplane...)))},
			func() []number.Rat { return r.cut(line, hyperplane) })
	}
}

func drawRecipe(t *rapid.T) *recipe {
	size := rapid.SampledFrom([]int{2, 3, 3, 4, 4, 4, 5}).Draw(t, "size")
	r := &recipe{scene: scene{incidence.New(size), size, rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), nil, map[bracket.Point][]number.Rat{}}}
	for i := range size + r.random.IntN(3) {
		r.points, r.places = append(r.points, bracket.Numbered(i)), append(r.places, func() (v []number.Rat) {
			for range size {
				v = append(v, number.Int(r.random.Int64N(1<<20)))
			}
			return v
		})
	}
	for range 1 + r.random.IntN(3) {
		r.grow()
	}
	return r
}

// products returns some products of two brackets that hold the last point once, and mostly have the same points.
func (r *recipe) products() (products []cayley.Expr) {
	last := r.points[len(r.points)-1]
	content := append(r.pick(r.size), r.pick(r.size)...)
	for range 24 {
		if r.random.IntN(12) == 0 {
			content[r.random.IntN(len(content))] = r.pick(1)[0]
		}
		if !slices.Contains(content, last) {
			content[0] = last
		}
		r.random.Shuffle(len(content), func(i, j int) { content[i], content[j] = content[j], content[i] })
		if p := property.Must(bracket.Mul(nil, bracket.Of(content[:r.size]...), bracket.Of(content[r.size:]...))); !p.IsZero() {
			products = append(products, cayley.FromBrackets(p))
		}
	}
	return products
}

func TestRelationsAreThoseOfTheCoordinates(t *testing.T) {
	proved := 0
	property.Check(t, 150, func(t *rapid.T) {
		r := drawRecipe(t)
		products := r.products()
		values, normals := make([]linear.Sum[linear.Axis], len(products)), make([]cayley.Expr, len(products))
		for i := range len(products) + 2 {
			r.shake()
			for k, e := range products {
				values[k] = values[k].Add(linear.Single(r.value(e), linear.Axis(i)))
			}
		}
		for k, e := range products {
			normals[k] = property.Must(r.Normal(nil, e))
			require.Equal(t, r.value(e).String(), r.value(normals[k]).String())
		}
		relations := property.Must(linear.Relations(nil, values))
		require.Equal(t, relations, property.Must(linear.Relations(nil, normals)), r.Definitions())
		for _, relation := range relations[max(len(relations)-3, 0):] {
			var identity cayley.Expr
			for k, c := range relation {
				identity = identity.AddScaled(c, products[k])
			}
			for _, e := range []cayley.Expr{identity, identity.Add(products[0])} {
				want := r.value(e).IsZero()
				require.Equal(t, want, property.Must(r.Vanishes(nil, e)), r.Definitions(), e)
				require.Equal(t, want, property.Must(r.Normal(nil, e)).IsZero())
				if r.CheckHomogeneous(e) == nil {
					require.Equal(t, want, property.Must(r.Prove(nil, e)).Holds())
					proved++
				}
			}
		}
	})
	require.Greater(t, proved, property.Size(100, 10))
}
