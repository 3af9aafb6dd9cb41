package rewrite

import (
	"errors"
	"fmt"
	"sync/atomic"

	"alg/algebra/internal/parallel"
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
	Letters int                                // the letters are 0 to Letters - 1
	TwoRows func(x, y []int32) ([]Term, error) // the straight form of two rows without a common letter; threads call it
}

type engine struct {
	Config
	run   *steps.Run
	rows  rowTable
	rules ruleTable
	coefs coefTable
	scale number.Rat // the terms have integer coefficients, and are multiplied by this at the end

	inserter      inserter
	paddedLetters int // with those of the padding that occur

	workers   []*worker
	blockSize int // of their worklists, in words
	threads   int
	done      *atomic.Int64 // the terms met, by its forks too
	budget    int           // if positive, how many may be
}

var errBudget = errors.New("there are too many rewritings")

// meet counts terms of a stage, from any thread, and reports the progress.
func (e *engine) meet(degree, terms int) error {
	done := int(e.done.Add(int64(terms)))
	if e.budget > 0 && done > e.budget {
		return errBudget
	} else if done>>18 != (done-terms)>>18 {
		e.run.Report(fmt.Sprintf("straightening %d brackets: %d terms met", degree, done))
	}
	return e.run.Err()
}

// poly is a list of terms of one degree. Term i has the rows ids[i*degree:][:degree], in any order.
type poly struct {
	degree int
	ids    []id
	coefs  []coef
}

func (p *poly) term(i int) []id { return p.ids[i*p.degree:][:p.degree] }

func (p *poly) push(c coef, ids []id) { p.coefs, p.ids = append(p.coefs, c), append(p.ids, ids...) }

func (e *engine) rowsOf(ids ...id) [][]int32 {
	rows := make([][]int32, len(ids))
	for i, r := range ids {
		rows[i] = e.rows.row(r)
	}
	return rows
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
	_        parallel.Gap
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
