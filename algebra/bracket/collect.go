package bracket

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"slices"

	"alg/algebra/linear"
	"alg/algebra/steps"
)

// Multiply returns the product of monomials. It reports false past [MaxDegree].
func Multiply(factors []Monomial) (Monomial, bool) {
	var room [16]stripe
	all, degree := room[:0], 0
	for _, m := range factors {
		var d int
		if all, d = m.stripes(all); d > MaxDegree-degree {
			return Monomial{}, false
		}
		degree += d
	}
	slices.SortFunc(all, func(a, b stripe) int { return cmp.Compare(a.code, b.code) })
	code := make([]byte, 0, 128)
	for i := 0; i < len(all); {
		r, k := all[i].code, 0
		for ; i < len(all) && all[i].code == r; i++ {
			k += all[i].count
		}
		code = appendFactor(code, Row{r}, k)
	}
	return Monomial{string(code)}, true
}

// Collect is [linear.Collect]. It is quicker for many terms, since it reads the columns of each once, and not at each comparison.
func Collect(run *steps.Run, terms []linear.Term[Monomial]) (Poly, error) {
	const maxDegree = 64
	type keyed struct {
		head  uint64 // the first bytes of the columns
		place int
	}
	order, ends := make([]keyed, len(terms)), make([]int, len(terms)+1)
	var columns []byte
	for i, t := range terms {
		var room [16]stripe
		stripes, degree := t.Mono.stripes(room[:0])
		if degree > maxDegree || run.Err() != nil {
			return linear.Collect(run, terms)
		}
		columns = appendColumns(append(columns, byte(maxDegree-degree)), stripes)
		if i == 16 {
			columns = slices.Grow(columns, min(len(columns)/16, 64)*len(terms))
		}
		var head [8]byte
		copy(head[:], columns[ends[i]:])
		order[i], ends[i+1] = keyed{binary.BigEndian.Uint64(head[:]), i}, len(columns)
	}
	slices.SortFunc(order, func(a, b keyed) int {
		if a.head != b.head {
			return cmp.Compare(a.head, b.head)
		}
		return bytes.Compare(columns[ends[a.place]:ends[a.place+1]], columns[ends[b.place]:ends[b.place+1]])
	})
	sum := make([]linear.Term[Monomial], 0, len(terms))
	for _, k := range order {
		if last, t := len(sum)-1, terms[k.place]; last >= 0 && sum[last].Mono == t.Mono {
			sum[last].Coef = sum[last].Coef.Add(t.Coef)
		} else {
			sum = append(sum, t)
		}
	}
	return linear.FromSorted(slices.DeleteFunc(sum, func(t linear.Term[Monomial]) bool { return t.Coef.IsZero() })), run.Err()
}

// appendColumns appends what [compareColumns] reads of an array. It consumes the stripes.
func appendColumns(key []byte, stripes []stripe) []byte {
	for more := true; more; {
		more = false
		for i, s := range stripes {
			for range s.count {
				key = append(key, s.code[:keyLen(s.code)]...)
			}
			more = more || len(s.code) > 1
			stripes[i].advance()
		}
	}
	return key
}
