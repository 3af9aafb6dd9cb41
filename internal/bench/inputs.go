//go:build unix

package bench

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 1)) }

// joined joins f(0) to f(n - 1).
func joined(n int, separator string, f func(i int) string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = f(i)
	}
	return strings.Join(parts, separator)
}

func spell(numbers []int, separator string, shift int) string {
	return joined(len(numbers), separator, func(i int) string { return fmt.Sprint(numbers[i] + shift) })
}

// randomRows deals the points from 0 into sorted rows.
func randomRows(random *rand.Rand, rows, width int) [][]int {
	all := slices.Collect(slices.Chunk(random.Perm(rows*width), width))
	for _, row := range all {
		slices.Sort(row)
	}
	return all
}

// nestedRows has a rising first column, and the others falling.
func nestedRows(rows, width int) [][]int {
	all := make([][]int, rows)
	for i := range all {
		all[i] = []int{i}
		for j := 1; j < width; j++ {
			all[i] = append(all[i], (j+1)*rows-1-i)
		}
	}
	return all
}

func product(rows [][]int) string {
	return joined(len(rows), "", func(i int) string { return "[" + spell(rows[i], " ", 1) + "]" })
}

func straighteningInputs() []input {
	straighten := func(name, p string) input {
		return input{subject: straightening, name: name, script: "terms(straighten(" + p + "))"}
	}
	withPeer := func(name string, rows [][]int) input {
		in := straighten(name, product(rows))
		in.rivals = []rival{{macaulay2, fmt.Sprintf("I = Grassmannian(%d, %d, CoefficientRing => QQ); use ring I\nprint size((%s) %% forceGB gens I)",
			len(rows[0])-1, len(rows)*len(rows[0])-1, joined(len(rows), "*", func(i int) string { return "p_(" + spell(rows[i], ",", 0) + ")" }))}}
		return in
	}
	random := seeded(1)
	return []input{
		withPeer("4 nested brackets of 3", nestedRows(4, 3)),
		withPeer("8 nested brackets of 2", nestedRows(8, 2)),
		straighten("12 nested brackets of 2", product(nestedRows(12, 2))),
		straighten("`([169][258][347])^6`", "([169][258][347])^6"),
		straighten("6 nested brackets of 3", product(nestedRows(6, 3))),
		straighten("a sum of 100 random products of 6 brackets of 3", joined(100, " + ", func(int) string { return product(randomRows(random, 6, 3)) })),
		straighten("7 nested brackets of 3", product(nestedRows(7, 3))),
		straighten("5 nested brackets of 4", product(nestedRows(5, 4))),
		straighten("a sum of 10 random products of 4 brackets of 5", joined(10, " + ", func(int) string { return product(randomRows(random, 4, 5)) })),
	}
}

// contractionInputs are sums for `simplify`, which none of the peers has.
func contractionInputs() (inputs []input) {
	random := seeded(6)
	for _, copies := range []int{1, 2} {
		sum := joined(100, " + ", func(int) string {
			return joined(copies, "", func(int) string { return product(randomRows(random, 3, 3)) })
		})
		inputs = append(inputs, input{subject: "Contraction", name: fmt.Sprintf("`simplify` of 100 random products of %d brackets on 9 points", 3*copies), script: "terms(simplify(" + sum + "))"})
	}
	return inputs
}

// randomPairing gives each of 2n indices two of the 4n seats.
func randomPairing(random *rand.Rand, n int) []int {
	seats := random.Perm(4 * n)
	for i := range seats {
		seats[i] /= 2
	}
	return seats
}

// scrambled writes a monomial with its factors, its pairs and the names of its indices in a random order.
func scrambled(random *rand.Rand, seats []int) string {
	names, order := random.Perm(len(seats)/2), random.Perm(len(seats)/4)
	return joined(len(order), " ", func(i int) string {
		turn := random.IntN(4)
		return "R_{" + joined(4, " ", func(k int) string { return fmt.Sprint("i", 1+names[seats[4*order[i]+(k^turn)]]) }) + "}"
	})
}

func tensorInputs() []input {
	const subject = "R-tensors"
	random := seeded(2)
	vanishing := func(count, degree int, cyclic bool) input {
		sum := joined(count, " + ", func(int) string {
			s := randomPairing(random, degree)
			if !cyclic {
				return scrambled(random, s) + " - " + scrambled(random, s)
			}
			return joined(3, " + ", func(int) string {
				s[1], s[2], s[3] = s[2], s[3], s[1]
				return scrambled(random, s)
			})
		})
		ours, theirs := "prenormal", "sort_product(ex)\ncanonicalise(ex)\nrename_dummies(ex)\ncollect_terms(ex)"
		if cyclic {
			ours, theirs = "normal", "meld(ex)"
		}
		return input{subject, fmt.Sprintf("`%s` of %d identities of degree %d", ours, count, degree), ours + "(" + sum + ")", []rival{{cadabra,
			"{i1, i2, i#}::Indices.\nR_{i1 i2 i3 i4}::RiemannTensor.\nex := " + sum + ":\n" + theirs + "\nprint(str(ex))"}}}
	}
	var cube []int
	for v := range 16 {
		for bit := range 4 {
			low := v&(1<<bit-1) | v>>(bit+1)<<bit
			cube = append(cube, 8*bit+low)
		}
		seats := cube[4*v:] // the same order at every corner is a much easier case
		random.Shuffle(4, func(i, j int) { seats[i], seats[j] = seats[j], seats[i] })
	}
	return []input{
		vanishing(300, 7, false), vanishing(40, 11, false), vanishing(10, 14, false), vanishing(20, 4, true), vanishing(3, 5, true),
		{subject: subject, name: "`prenormal` of 1000 scrambled monomials of degree 50", script: joined(1000, "\n", func(int) string {
			return "terms(prenormal(" + scrambled(random, randomPairing(random, 50)) + "))"
		})},
		{subject: subject, name: "`invariants(8)`", script: "len(invariants(8))"},
		{subject: subject, name: "`normal` on the four-dimensional cube", script: "terms(normal(" + scrambled(random, cube) + "))"},
	}
}

// vectorIdeal gives the generators of the syzygy ideal of some vectors: brackets of two and of three are central, and four
// vectors are dependent (Li, "Normalization of polynomials in algebraic invariants").
func vectorIdeal(v []string) string {
	var all []string
	central := func(p string) {
		for _, x := range v {
			all = append(all, p+"*"+x+" - "+x+"*"+p)
		}
	}
	triple := func(a, b, c string) string { return fmt.Sprintf("(%s*%s*%s - %[3]s*%[2]s*%[1]s)", a, b, c) }
	for i, a := range v {
		for j, b := range v[i:] {
			central(fmt.Sprintf("(%s*%s + %[2]s*%[1]s)", a, b))
			for k := i + j + 1; k < len(v) && j > 0; k++ {
				c := v[k]
				central(triple(a, b, c))
				for _, d := range v[k+1:] {
					all = append(all, triple(a, b, c)+"*"+d+" - "+triple(a, b, d)+"*"+c+" + "+triple(a, c, d)+"*"+b+" - "+triple(b, c, d)+"*"+a)
				}
			}
		}
	}
	return strings.Join(all, ",\n")
}

func longBracketInputs() []input {
	const subject = "Long brackets"
	normal := func(word string, withPeer bool) input {
		letters := strings.Split(word, "")
		p, vectors := strings.Join(letters, "*"), slices.Compact(slices.Sorted(slices.Values(letters)))
		in := input{subject: subject, name: "`normal` of the word " + word, script: "use orthogonal\nvectors " + strings.Join(vectors, " ") + "\nterms(normal(" + p + "))"}
		if withPeer {
			falling := joined(len(vectors), ",", func(i int) string { return vectors[len(vectors)-1-i] })
			in.rivals = []rival{{singular, fmt.Sprintf("LIB \"freegb.lib\"; ring base = 0, (%s), Dp; def free = freeAlgebra(base, %d); setring free;\n"+
				"ideal I = %s;\nsize(reduce(%s, twostd(I))); quit;", falling, len(word), vectorIdeal(vectors), p)}}
		}
		return in
	}
	straighten := func(name, p string) input {
		return input{subject: subject, name: name, script: "use orthogonal\nterms(straighten(" + p + "))"}
	}
	random := seeded(3)
	return []input{
		normal("fcgaebd", true), normal("gdhbface", true), normal("eihbgadfc", true), normal("ebfdacebfdac", true), normal("nbldjfhamckeig", false),
		straighten("`[aeim][bfjn][cgko][dhlp]`", "[aeim][bfjn][cgko][dhlp]"),
		straighten("`[ap][bo][cn][dm][el][fk][gj][hi]`", "[ap][bo][cn][dm][el][fk][gj][hi]"),
		straighten("a sum of 100 random products of 3 brackets of 4", joined(100, " + ", func(int) string {
			order := random.Perm(12)
			return joined(3, "", func(i int) string {
				return "[" + joined(4, "", func(k int) string { return string(rune('a' + order[4*i+k])) }) + "]"
			})
		})),
	}
}

func otherInputs() []input {
	const subject = "The language"
	random := seeded(4)
	matrix := joined(205, ", ", func(int) string {
		return "{" + joined(200, ", ", func(int) string { return fmt.Sprint(random.IntN(19) - 9) }) + "}"
	})
	inputs := []input{{subject: subject, name: "start-up: `1`", script: "1"}, {subject: subject, name: "`relations` of 205 random vectors of 200 entries", script: "len(relations({" + matrix + "}))"}}
	for _, n := range []int{10_000, 100_000} {
		inputs = append(inputs,
			input{subject: subject, name: fmt.Sprintf("reading and printing a sum of %d terms", n), script: joined(n, " + ", func(int) string { return product(randomRows(random, 9, 3)[:3]) })},
			input{subject: subject, name: fmt.Sprintf("%d bindings, each with new points", n), script: joined(n, "\n", func(i int) string { return fmt.Sprintf("v%d = [p%[1]d q%[1]d r%[1]d]", i) })})
	}
	return inputs
}
