package orthogonal_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/algebra/bracket"
	"alg/algebra/linear"
	"alg/algebra/number"
	"alg/algebra/orthogonal"
	"alg/algebra/steps"
	"alg/internal/property"
)

func vectors(names string) []orthogonal.Vector {
	var all []orthogonal.Vector
	for _, r := range names {
		all = append(all, property.Must(bracket.NewPoint(string(r))))
	}
	return all
}

// brackets returns the product of the brackets of the words.
func brackets(words string) orthogonal.Poly {
	p := orthogonal.Constant(number.Int(1))
	for w := range strings.FieldsSeq(words) {
		p = property.Must(orthogonal.Mul(nil, p, property.Must(orthogonal.Bracket(nil, orthogonal.Word(vectors(w)...)))))
	}
	return p
}

func valueAt(p orthogonal.Poly, seed uint64) [4]number.Rat {
	random, at := rand.New(rand.NewPCG(seed, 0)), map[orthogonal.Vector][3]number.Rat{}
	draw := func() number.Rat { return number.Int(random.Int64N(41) - 20) }
	for _, v := range vectors("abcdefghi") {
		at[v] = [3]number.Rat{draw(), draw(), draw()}
	}
	return property.Must(orthogonal.At(nil, p, at))
}

func value(p orthogonal.Poly) string { return fmt.Sprint(valueAt(p, 1), valueAt(p, 2)) }

func drawProduct(t *rapid.T) orthogonal.Poly {
	random, letters := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), rapid.IntRange(3, 9).Draw(t, "letters")
	var text []byte
	for left := 4 + random.IntN(6); left > 1; text = append(text, ' ') {
		for range 2 + random.IntN(left-1) {
			text, left = append(text, byte('a'+random.IntN(letters))), left-1
		}
	}
	return brackets(string(text))
}

func TestFormsKeepTheValueAndAreUnique(t *testing.T) {
	property.Check(t, 150, func(t *rapid.T) {
		p := drawProduct(t)
		expanded, words := property.Must(orthogonal.Expand(nil, p)), property.Must(orthogonal.Ungrade(nil, p))
		require.Equal(t, value(p), value(expanded))
		require.Equal(t, value(p), value(words))
		for _, form := range []func(*steps.Run, orthogonal.Poly) (orthogonal.Poly, error){orthogonal.Straighten, orthogonal.Unibracket, orthogonal.Reduce} {
			normal := property.Must(form(nil, p))
			require.Equal(t, value(p), value(normal))
			require.Equal(t, normal.String(), property.Must(form(nil, property.Must(orthogonal.Bracket(nil, words)))).String())
			if expanded.Len() < 30 {
				require.Equal(t, normal.String(), property.Must(form(nil, expanded)).String())
			}
		}
	})
}

func TestSolvingAgreesWithRewriting(t *testing.T) {
	for _, words := range []string{"ah bg cf de", "aei bfg cdh", "hbfdacge", "ica gdbe hf", "cabdcaeb"} {
		traced := property.Must(orthogonal.Straighten((*steps.Run)(nil).Traced(), brackets(words)))
		require.Equal(t, traced.String(), property.Must(orthogonal.Straighten(nil, brackets(words))).String())
	}
}

func TestSolvedWordsAgreeWithRewriting(t *testing.T) {
	property.Check(t, 25, func(t *rapid.T) {
		letters := rapid.Permutation(vectors("abcdefghi"+rapid.SampledFrom([]string{"", "a", "bb"}).Draw(t, "repeated"))).Draw(t, "letters")
		w := orthogonal.Word(letters[:rapid.IntRange(8, 9).Draw(t, "length")]...)
		solved := property.Must(orthogonal.Reduce(nil, w))
		require.Equal(t, value(w), value(solved))
		require.Equal(t, property.Must(orthogonal.Reduce((*steps.Run)(nil).Traced(), w)).String(), solved.String())
	})
}

func TestALongSumIsTheSumOfItsStraightTerms(t *testing.T) {
	property.Check(t, 10, func(t *rapid.T) {
		var sum, straight orthogonal.Poly
		for range 15 {
			p := drawProduct(t)
			sum, straight = sum.Add(p), straight.Add(property.Must(orthogonal.Straighten(nil, p)))
		}
		require.Equal(t, straight.String(), property.Must(orthogonal.Straighten(nil, sum)).String())
	})
}

func TestLongProductsKeepTheirValue(t *testing.T) {
	for _, words := range []string{"aeic bfia cgdb", "ai bh cg df ea bc", "ihgfedcbaihgf"} {
		straight := property.Must(orthogonal.Straighten(nil, brackets(words)))
		require.Equal(t, value(brackets(words)), value(straight))
		require.True(t, straight.Equal(property.Must(orthogonal.Straighten(nil, straight))))
	}
}

func TestEveryStepIsAnIdentity(t *testing.T) {
	var check func(t *rapid.T, recorded []steps.Step)
	check = func(t *rapid.T, recorded []steps.Step) {
		for _, s := range recorded[:min(len(recorded), 20)] {
			for _, identity := range s.Using {
				require.Equal(t, value(identity.Left.(orthogonal.Poly)), value(identity.Right.(orthogonal.Poly)), s.Rule)
			}
			require.Equal(t, value(s.Before.(steps.Deferred)().(orthogonal.Poly)), value(s.After.(steps.Deferred)().(orthogonal.Poly)), s.Rule)
			check(t, s.Steps)
		}
	}
	property.Check(t, 25, func(t *rapid.T) {
		p := drawProduct(t)
		for _, form := range []func(*steps.Run, orthogonal.Poly) (orthogonal.Poly, error){orthogonal.Straighten, orthogonal.Unibracket} {
			run := (*steps.Run)(nil).Traced()
			require.Equal(t, property.Must(form(nil, p)).String(), property.Must(form(run, p)).String())
			check(t, run.Steps())
		}
	})
}

// dimension is the rank of the values of the polynomials at many coordinates.
func dimension(polys []orthogonal.Poly) int {
	var echelon linear.Echelon[number.Residue]
	for seed, idle := uint64(0), 0; idle < 3; seed++ {
		var rows [4][]number.Residue
		for _, p := range polys {
			for i, x := range valueAt(p, seed) {
				rows[i] = append(rows[i], number.Reduce(x))
			}
		}
		before := len(echelon.Rows)
		for _, row := range rows {
			echelon.Add(row)
		}
		if len(echelon.Rows) == before {
			idle++
		}
	}
	return len(echelon.Rows)
}

// The normal monomials span, since every word reduces to them; so it remains to show that they are independent.
func TestNormalMonomialsAreABasisForEveryMultiset(t *testing.T) {
	for degree := 1; degree <= property.Size(7, 5); degree++ {
		for pattern := range 1 << (degree - 1) {
			names := []byte{'a'}
			for i := 1; i < degree; i++ {
				names = append(names, names[i-1]+byte(pattern>>(i-1)&1))
			}
			words := property.Must(orthogonal.NormalWords(nil, vectors(string(names))))
			require.Len(t, words, dimension(words), string(names))
			for _, form := range []func(*steps.Run, orthogonal.Poly) (orthogonal.Poly, error){orthogonal.Straighten, orthogonal.Unibracket} {
				var monomials []orthogonal.Poly
				for _, w := range words {
					for _, term := range property.Must(form(nil, property.Must(orthogonal.Bracket(nil, w)))).Terms() {
						if m := linear.Single(number.Int(1), term.Mono); !slices.ContainsFunc(monomials, m.Equal) {
							monomials = append(monomials, m)
						}
					}
				}
				require.Len(t, monomials, dimension(monomials), string(names))
			}
		}
	}
}

func TestSyzygies(t *testing.T) {
	for names, want := range map[string][2]int{"abc": {2, 5}, "abcde": {26, 41}, "abcdef": {62, 98}, "aabc": {4, 7}} {
		for kind, unibracket := range []bool{false, true} {
			base := property.Must(orthogonal.Syzygies(nil, vectors(names), unibracket))
			require.Len(t, base, want[kind], names)
			for _, p := range base {
				if unibracket && p.Lead().Mono.Degree() == len(names) {
					p = property.Must(orthogonal.Bracket(nil, p))
				}
				require.Equal(t, value(orthogonal.Poly{}), value(p))
			}
		}
	}
}

func ExampleStraighten() {
	straight, _ := orthogonal.Straighten(nil, brackets("ad bc"))
	fmt.Println(straight)
	// Output: [ac][bd] + [abcd] - [ab][cd]
}

func BenchmarkStraighten(b *testing.B) {
	for _, words := range []string{"al bk cj di eh fg", "kcieagbljdhf", "an bm cl dk ej fi gh"} {
		b.Run(words, func(b *testing.B) {
			for b.Loop() {
				property.Must(orthogonal.Straighten(nil, brackets(words)))
			}
		})
	}
}
