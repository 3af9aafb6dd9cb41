// Package orthogonal implements the orthogonal invariants and covariants of 3-space, after Li, "Normalization of
// polynomials in algebraic invariants of three-dimensional orthogonal geometry".
//
// Vectors are multiplied associatively, as quaternions or in Cl(0,3). The bracket [A] of a word A of n vectors is its
// scalar part, (A + (-1)^n reverse(A))/2. A [Poly] is a sum of words times products of brackets. [Reduce] gives the
// normal form in words alone, [Straighten] that of a polynomial in brackets, and [Unibracket] the one in single brackets.
package orthogonal

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Vector is a named vector. Vectors are named and ordered like points.
type Vector = bracket.Point

// Poly is a polynomial in vectors and brackets.
type Poly = linear.Sum[Monomial]

// Monomial is an immutable product of brackets and a word. The zero value is 1.
type Monomial struct {
	degree   int32
	squares  int32
	leader   bracket.Row // what orders the monomials of one degree
	brackets bracket.Monomial
	word     bracket.Row
}

// MaxDegree is the greatest number of vectors in a monomial.
const MaxDegree = 50_000

// ErrDegree is the error of a product with more than [MaxDegree] vectors, or of a polynomial in more different ones.
var ErrDegree = errors.New("the number of vectors is over the limit of 50,000")

// newMonomial finds the leader: each bracket but a square with its first vector last, in order, and then the word.
func newMonomial(brackets bracket.Monomial, word []Vector) Monomial {
	if brackets.IsOne() && len(word) == 0 {
		return Monomial{}
	}
	room, blocks, squares := make([]Vector, 0, 32), make([][2]int, 0, 8), 0
	for r, k := range brackets.Factors() {
		start := len(room)
		room = r.AppendPoints(room)
		block, first := room[start:], room[start]
		if len(block) == 2 && first == block[1] {
			squares += k
			continue
		}
		block[copy(block, block[1:])] = first
		for range k {
			blocks = append(blocks, [2]int{start, len(room)})
		}
	}
	slices.SortFunc(blocks, func(a, b [2]int) int { return compareWords(room[a[0]:a[1]], room[b[0]:b[1]]) })
	leader := make([]Vector, 0, 32)
	for _, b := range blocks {
		leader = append(leader, room[b[0]:b[1]]...)
	}
	leader = append(leader, word...)
	return Monomial{int32(len(leader) + 2*squares), int32(squares), bracket.NewRow(leader...), brackets, bracket.NewRow(word...)}
}

func compareWords(a, b []Vector) int { return slices.CompareFunc(a, b, Vector.Compare) }

// Brackets returns the brackets of m in dictionary order, each as often as it occurs.
func (m Monomial) Brackets() []bracket.Row {
	return m.AppendBrackets(make([]bracket.Row, 0, m.brackets.Degree()))
}

// AppendBrackets appends those of [Monomial.Brackets].
func (m Monomial) AppendBrackets(rows []bracket.Row) []bracket.Row {
	start := len(rows)
	for r, k := range m.brackets.Factors() {
		for range k {
			rows = append(rows, r)
		}
	}
	slices.SortFunc(rows[start:], func(r, s bracket.Row) int {
		var x, y [16]Vector
		return compareWords(r.AppendPoints(x[:0]), s.AppendPoints(y[:0]))
	})
	return rows
}

// Word returns the vectors of m outside its brackets.
func (m Monomial) Word() []Vector { return m.word.Points() }

// Degree returns the number of vectors in m.
func (m Monomial) Degree() int { return int(m.degree) }

// Compare orders monomials by degree, by having fewer squares, and then lexicographically by their leaders.
func (m Monomial) Compare(n Monomial) int {
	if c := cmp.Or(m.degree-n.degree, n.squares-m.squares); c != 0 {
		return int(c)
	}
	if c := m.leader.Compare(n.leader); c != 0 {
		return c
	}
	return cmp.Or(m.word.Compare(n.word), m.brackets.Compare(n.brackets))
}

func (m Monomial) String() string {
	var b strings.Builder
	for _, r := range m.Brackets() {
		b.WriteString("[" + r.String() + "]")
	}
	return b.String() + m.word.String()
}

// Constant returns c as a polynomial.
func Constant(c number.Rat) Poly { return linear.Single(c, Monomial{}) }

// Word returns the product of the vectors.
func Word(vectors ...Vector) Poly {
	return linear.Single(number.Int(1), newMonomial(bracket.Monomial{}, vectors))
}

// Mul returns p*q.
func Mul(run *steps.Run, p, q Poly) (Poly, error) {
	if !p.IsZero() && !q.IsZero() && p.Lead().Mono.degree+q.Lead().Mono.degree > MaxDegree {
		return p, ErrDegree
	}
	return linear.Product(run, p, q, func(m, n Monomial) Monomial {
		return newMonomial(m.brackets.Mul(n.brackets), append(m.Word(), n.Word()...))
	})
}

// Multiply returns the product of monomials. It reports false past [MaxDegree].
func Multiply(factors []Monomial) (Monomial, bool) {
	scalars, word, degree := make([]bracket.Monomial, 0, 8), make([]Vector, 0, 8), 0
	for _, m := range factors {
		if degree += m.Degree(); degree > MaxDegree {
			return m, false
		}
		scalars, word = append(scalars, m.brackets), m.word.AppendPoints(word)
	}
	brackets, _ := bracket.Multiply(scalars)
	return newMonomial(brackets, word), true
}

// BracketOf returns the scalar part of a product of two to [MaxDegree] vectors.
func BracketOf(vectors []Vector) Poly {
	return linear.Single(number.Int(1), newMonomial(bracket.Product(bracket.NewRow(vectors...)), nil))
}

// IsScalar reports whether p is written in brackets alone.
func IsScalar(p Poly) bool {
	return !slices.ContainsFunc(p.Terms(), func(t linear.Term[Monomial]) bool { return t.Mono.word.Len() > 0 })
}

// Bracket returns the scalar part of p.
func Bracket(run *steps.Run, p Poly) (Poly, error) {
	return linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		switch t.Mono.word.Len() {
		case 0:
			out.Add(t.Coef, t.Mono)
		case 1:
		default:
			out.Add(t.Coef, newMonomial(t.Mono.brackets.Mul(bracket.Product(t.Mono.word)), nil))
		}
		return nil
	})
}

func reversed[E any](s []E) []E {
	s = slices.Clone(s)
	slices.Reverse(s)
	return s
}

// Reverse returns p with the order of all products reversed. A bracket of odd length changes its sign.
func Reverse(run *steps.Run, p Poly) (Poly, error) {
	return linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		out.Add(t.Coef.Mul(number.Parity(t.Mono.Degree()-t.Mono.word.Len())), newMonomial(t.Mono.brackets, reversed(t.Mono.Word())))
		return nil
	})
}

// Axis returns the vector part of p.
func Axis(run *steps.Run, p Poly) (Poly, error) {
	return linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		half := t.Coef.Quo(number.Int(2))
		out.Add(half, t.Mono)
		out.Add(half.Mul(number.Parity(t.Mono.word.Len()+1)), newMonomial(t.Mono.brackets, reversed(t.Mono.Word())))
		return nil
	})
}

// replace puts an image in the place of each bracket, and of the word.
func replace(run *steps.Run, p Poly, ofBracket, ofWord func([]Vector) (Poly, error)) (Poly, error) {
	return linear.Map(run, p, func(out *linear.Builder[Monomial], t linear.Term[Monomial]) error {
		product, err := ofWord(t.Mono.Word())
		for _, r := range slices.Backward(t.Mono.Brackets()) {
			var factor Poly
			if err == nil {
				factor, err = ofBracket(r.Points())
			}
			if err == nil {
				product, err = Mul(run, factor, product)
			}
		}
		out.AddScaled(t.Coef, product)
		return err
	})
}

func unchanged(word []Vector) (Poly, error) { return Word(word...), nil }

// Ungrade writes each bracket out by its definition.
func Ungrade(run *steps.Run, p Poly) (Poly, error) {
	return replace(run, p, writtenOut, unchanged)
}

func writtenOut(word []Vector) (Poly, error) {
	return Word(word...).AddScaled(number.Parity(len(word)), Word(reversed(word)...)).Scale(number.Int(2).Pow(-1)), nil
}

// Substitute replaces vectors by polynomials, all at once.
func Substitute(run *steps.Run, p Poly, images map[Vector]Poly) (Poly, error) {
	ofWord := func(word []Vector) (product Poly, err error) {
		product = Constant(number.Int(1))
		for i := 0; i < len(word) && err == nil; i++ {
			image, replaced := images[word[i]]
			if !replaced {
				image = Word(word[i])
			}
			product, err = Mul(run, product, image)
		}
		return product, err
	}
	return replace(run, p, func(word []Vector) (Poly, error) {
		product, err := ofWord(word)
		if err != nil {
			return product, err
		}
		return Bracket(run, product)
	}, ofWord)
}

// VectorsOf returns the different vectors of p, in order.
func VectorsOf(p Poly) []Vector {
	var rows []bracket.Row
	for _, t := range p.Terms() {
		rows = append(append(rows, t.Mono.word), t.Mono.brackets.Rows()...)
	}
	return bracket.PointsOf(rows)
}
