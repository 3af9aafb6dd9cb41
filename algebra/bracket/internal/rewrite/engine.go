package rewrite

import (
	"alg/algebra/number"
	"alg/algebra/steps"
)

// Term is a product of increasing rows of letters, with a coefficient.
type Term struct {
	Coef number.Rat
	Rows [][]int32
}

// Config describes a problem.
type Config struct {
	Letters  int                                // the letters are 0 to Letters - 1
	TwoRows  func(x, y []int32) ([]Term, error) // the straight form of two rows without a common letter
	Observer Observer                           // or nil
}

type engine struct {
	Config
	run   *steps.Run
	rows  rowTable
	rules ruleTable
	coefs coefTable
	scale number.Rat // the terms have integer coefficients, and are multiplied by this at the end

	workers      []*worker
	blockSize    int // of their worklists, in words
	done, budget int // the terms met, and if positive how many may be
}

// poly is a list of terms of one degree. Term i has the rows ids[i*degree:][:degree], sorted by id.
type poly struct {
	degree int
	ids    []id
	coefs  []coef
}

func (p *poly) term(i int) []id { return p.ids[i*p.degree:][:p.degree] }

func (p *poly) push(c coef, ids []id) { p.coefs, p.ids = append(p.coefs, c), append(p.ids, ids...) }

// Observer is told what the straightener does.
type Observer interface {
	// WholeLimit returns the number of terms up to which a Move carries the whole polynomial.
	WholeLimit() int
	// Rewrote follows each rewriting.
	Rewrote(Move)
	// Finished follows each stage in which there was a rewriting.
	Finished(input, output []Term)
}

// Move is the rewriting of two rows in one term.
type Move struct {
	Upper, Lower []int32
	Syzygy       []Term // the straight form of the two rows
	Term         Term
	Replacement  []Term
	Whole        []Term // the polynomial of the stage after the move, if HasWhole
	HasWhole     bool
}

func (e *engine) rowsOf(ids ...id) [][]int32 {
	rows := make([][]int32, len(ids))
	for i, r := range ids {
		rows[i] = e.rows.row(r)
	}
	return rows
}

func (e *engine) termOf(c coef, ids []id) Term {
	return Term{e.coefs.get(c).Mul(e.scale), e.rowsOf(ids...)}
}

func (e *engine) termsOf(p poly) []Term {
	terms := make([]Term, len(p.coefs))
	for k, c := range p.coefs {
		terms[k] = e.termOf(c, p.term(k))
	}
	return terms
}

// worker rewrites one share of the terms.
type worker struct {
	*engine
	work     worklist
	shift    uint // the bits of a share
	taken    []bucket
	out      poly
	rest     []id     // the rows that a rewriting keeps, then two maxima
	deferred []uint32 // records that need a new rule, which is derived when the other threads rest
	count    int      // of rewritings
}

// stage is a straightening in progress: terms of one degree are put in, and drain rewrites them.
//
// A large stage shares the terms of each weight among threads, by their hash, so that like terms meet. Each thread writes
// new terms to a worklist of its own, in buckets whose key is the weight followed by the share.
type stage struct {
	*engine
	workers []*worker
	out     poly
}
