package orthogonal

// Write a vector as the matrix hH + eE + fF = [[h, e], [f, -h]], so that a doubled bracket is a trace. A monomial in the
// coordinates of different vectors is then a path, which goes up for e, level for h and down for f.
type move int8

const (
	up move = iota
	level
	down
)

// unit is a product of the matrices E, H and F, up to sign: one with a single 1, at twice its row plus its column, or else
// the identity or H.
type unit uint8

const (
	lastEntry unit = iota + 3
	identity
	diagonal
)

var unitProducts = [8][4]struct {
	unit unit
	sign int32
}{
	0:        {up: {1, 1}, level: {0, 1}},
	1:        {level: {1, -1}, down: {0, 1}},
	2:        {up: {3, 1}, level: {2, 1}},
	3:        {level: {3, -1}, down: {2, 1}},
	identity: {up: {1, 1}, level: {diagonal, 1}, down: {2, 1}},
	diagonal: {up: {1, 1}, level: {identity, 1}, down: {2, -1}},
}

// times multiplies c times u by the matrix of a move.
func (u unit) times(m move, c int32) (unit, int32) {
	p := unitProducts[u&7][m&3]
	return p.unit, c * p.sign
}

func (u unit) trace() int32 { return [8]int32{0: 1, lastEntry: 1, identity: 2}[u&7] }

// coefficient returns that of a path in a product of brackets, or in the last entry of a word.
func coefficient(t term, moves []move) int64 {
	c := int32(1)
	along := func(u unit, w word) int32 {
		for i := 0; i < len(w) && c != 0; i++ {
			u, c = u.times(moves[w[i]-1], c)
		}
		return c * u.trace()
	}
	for _, b := range t.brackets {
		c = along(identity, b)
	}
	return int64(along(lastEntry, t.word))
}

// paths numbers, from the highest, those paths that lead a normal word, or else a straight product.
type paths struct {
	word   bool
	counts [][]int // counts[i][h] is the number of ways from height h before letter i to the end
}

func newPaths(n int, word bool) paths {
	p := paths{word, make([][]int, n+1)}
	for i := range p.counts {
		p.counts[i] = make([]int, n+2)
	}
	p.counts[n][0] = 1
	for i := n - 1; i >= 0; i-- {
		for h := range n + 1 {
			for m := up; m <= down; m++ {
				if _, possible := p.offset(i, h, m); possible {
					p.counts[i][h] += p.counts[i+1][h+1-int(m)]
				}
			}
		}
	}
	return p
}

func (p *paths) start() unit {
	if p.word {
		return lastEntry
	}
	return identity
}

// offset returns how many paths from this place come before those that make the move, and whether it can be made.
func (p *paths) offset(i, height int, m move) (int, bool) {
	next, before := p.counts[i+1], 0
	if m > up {
		before = next[height+1]
	}
	if m > level {
		before += next[height]
	}
	return before, (m == up || height > 0 || m == level && p.word) && next[height+1-int(m)] > 0
}

// path returns the moves up to letter end, and the height there, of the path from this place that has the rank.
func (p *paths) path(i, height, rank, end int) ([]move, int) {
	var moves []move
	for ; i < end; i++ {
		for m := down; ; m-- {
			if before, possible := p.offset(i, height, m); possible && before <= rank {
				moves, rank, height = append(moves, m), rank-before, height+1-int(m)
				break
			}
		}
	}
	return moves, height
}

// product returns the word or the ascending brackets that lead with a path. It writes their letters in room.
func (p *paths) product(moves []move, room word) (t term) {
	var queue [mostToSolve]rune
	waiting, start := queue[:0], 0
	if !p.word {
		count := 0
		for _, m := range moves {
			count += int(m / down)
		}
		t.brackets = make([]word, 0, count)
	}
	for i, m := range moves {
		if m == up {
			waiting = append(waiting, rune(i+1))
			continue
		}
		if !p.word && len(room) == start {
			room = append(room, waiting[0])
		}
		if room = append(room, rune(i+1)); m == level {
			continue
		}
		if p.word {
			room = append(room, waiting[0])
		} else {
			t.brackets, start = append(t.brackets, room[start:len(room):len(room)]), len(room)
		}
		waiting = waiting[1:]
	}
	if p.word {
		t.word = room
	}
	return t
}

// The numbers of vectors for which solving is quicker than rewriting, and its table is still small.
const (
	fewestToSolve = 7
	mostToSolve   = 18
)
