package pack

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
)

const (
	goodLength = 128 // a match this long is taken at once
	horizon    = 512 // how far tokens are chosen at the prices of one moment
	maxVisits  = 24
)

// finder keeps the earlier places that start with the same bytes in a binary tree, sorted by what follows and with the latest on top.
type finder struct {
	text     []byte
	roots    []int32 // by a hash of four bytes; places count from 1
	triples  []int32 // the last place of three bytes
	children []int32
	found    []token
}

// common returns how far two places agree, given that they do for n bytes.
func (f *finder) common(earlier, at, n, limit int32) int32 {
	limit = min(limit, int32(len(f.text))-at)
	for ; n+8 <= limit; n += 8 {
		if x := binary.LittleEndian.Uint64(f.text[earlier+n:]) ^ binary.LittleEndian.Uint64(f.text[at+n:]); x != 0 {
			return n + int32(bits.TrailingZeros64(x)/8)
		}
	}
	for n < limit && f.text[earlier+n] == f.text[at+n] {
		n++
	}
	return n
}

// insert adds the next place, and returns ever longer matches for it.
func (f *finder) insert(at int32) []token {
	f.found = f.found[:0]
	limit := min(goodLength, int32(len(f.text))-at)
	if limit < 4 {
		return nil
	}
	word, longest := binary.LittleEndian.Uint32(f.text[at:]), int32(2)
	triple, root := &f.triples[word<<8*0x9e3779b1>>16], &f.roots[word*0x9e3779b1>>12]
	offer := func(earlier, n int32) {
		if n > longest {
			f.found, longest = append(f.found, token{fresh, n, at - earlier}), n
		}
	}
	if *triple > 0 {
		offer(*triple-1, f.common(*triple-1, at, 0, limit))
	}
	next, less, more := *root, &f.children[2*at], &f.children[2*at+1]
	*triple, *root = at+1, at+1
	var below, above int32
	for visits := 0; next > 0 && visits < maxVisits; visits++ {
		earlier := next - 1
		n := f.common(earlier, at, min(below, above), limit)
		switch offer(earlier, n); {
		case n == limit:
			*less, *more = f.children[2*earlier], f.children[2*earlier+1]
			return f.found
		case f.text[earlier+n] < f.text[at+n]:
			*less, less, below = next, &f.children[2*earlier+1], n
			next = *less
		default:
			*more, more, above = next, &f.children[2*earlier], n
			next = *more
		}
	}
	*less, *more = 0, 0
	return f.found
}

// arrival is the cheapest known way to a place.
type arrival struct {
	price   int32
	by      token
	history history
}

// parser chooses tokens by dynamic programming.
type parser struct {
	finder
	*coder
	arrivals     [horizon + maxLength + 1]arrival
	lengthPrices [fresh + 1][goodLength + 1]int32
}

func compress(text []byte) []byte {
	p := &parser{coder: newCoder(), finder: finder{text: text, roots: make([]int32, 1<<20), triples: make([]int32, 1<<16), children: make([]int32, 2*len(text))}}
	h := history{distances: [4]int32{1, 1, 1, 1}}
	for at, priced := int32(0), int32(0); int(at) < len(text); {
		if p.pricing = true; at >= priced {
			for n := int32(1); n <= goodLength; n++ {
				p.lengthPrices[repeated][n], p.lengthPrices[fresh][n] = p.priceOf(lengthsOf(repeated), n), p.priceOf(lengthsOf(fresh), n)
			}
			priced = at + 4*horizon
		}
		tokens := p.cheapest(at, h)
		p.pricing = false
		for _, t := range slices.Backward(tokens) {
			p.token(text, at, h, t)
			at, h = at+t.length, h.after(t)
		}
	}
	return p.finish()
}

func (p *parser) priceOf(table, value int32) int32 {
	p.price = 0
	p.number(table, value)
	return p.price
}

// cheapest returns the tokens, the last one first, up to a place that no match crosses, a good match, or the horizon.
func (p *parser) cheapest(start int32, h history) (tokens []token) {
	p.arrivals[0] = arrival{history: h}
	var i, reached int32
	for ; i == 0 || i < min(reached, horizon); i++ {
		from, at := &p.arrivals[i], start+i
		if i > 0 {
			from.history = p.arrivals[i-from.by.length].history.after(from.by)
		}
		opening := func(t token) int32 {
			p.price = from.price
			p.opening(p.text, at, from.history, t)
			return p.price
		}
		offer := func(t token, price int32) {
			for ; reached < i+t.length; reached++ {
				p.arrivals[reached+1].price = math.MaxInt32
			}
			if to := &p.arrivals[i+t.length]; price < to.price {
				to.price, to.by = price, t
			}
		}
		matches, good := p.insert(at), token{}
		if n := len(matches); n > 0 && matches[n-1].length == goodLength {
			good = matches[n-1]
			good.length = p.common(at-good.distance, at, goodLength, maxLength)
		}
		offer(token{length: 1}, opening(token{}))
		shortest := int32(3)
		for k, distance := range from.history.distances {
			if distance > at || p.text[at-distance] != p.text[at] {
				continue
			}
			t := token{repeated, p.common(at-distance, at, 1, maxLength), int32(k)}
			if t.length >= goodLength && t.length+2 >= good.length {
				good = t
			}
			if k == 0 {
				shortest = max(shortest, t.length+1)
			}
			for price := opening(t); t.length > 0 && good.length == 0; t.length-- {
				offer(t, price+p.lengthPrices[repeated][t.length])
			}
		}
		if good.length > 0 {
			for n := int32(1); n < good.length; n++ {
				p.insert(at + n)
			}
			tokens = append(tokens, good)
			break
		}
		price := opening(token{kind: fresh})
		for _, m := range matches {
			for table, far := int32(0), int32(0); shortest <= m.length; shortest++ {
				if own := distancesOf(shortest); own != table {
					table, far = own, p.priceOf(own, m.distance)
				}
				offer(token{fresh, shortest, m.distance}, price+far+p.lengthPrices[fresh][shortest])
			}
		}
	}
	for ; i > 0; i -= p.arrivals[i].by.length {
		tokens = append(tokens, p.arrivals[i].by)
	}
	return tokens
}
