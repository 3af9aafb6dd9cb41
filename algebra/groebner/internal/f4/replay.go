package f4

import (
	"math/rand/v2"
	"slices"

	"alg/algebra/internal/modp"
	"alg/algebra/steps"
)

// markIdle finds the rounds that a replay can leave out.
func (e *Engine) markIdle() {
	needed, end := make([]bool, len(e.elements)), len(e.elements)
	for k := len(e.rounds) - 1; k >= 0; k-- {
		r := &e.rounds[k]
		if k < len(e.rounds)-1 {
			r.idle = !slices.Contains(needed[end-len(r.fresh):end], true)
			end -= len(r.fresh)
		}
		if r.idle {
			continue
		}
		for _, rows := range [...][]pattern{r.rows, r.pivots} {
			for i := range rows {
				needed[rows[i].element] = true
			}
		}
	}
}

// replay returns the tails of the basis over another field, along the run that was learnt. Given a source of chance, it takes all
// the rows, and is then a complete run.
func (e *Engine) replay(run *steps.Run, f *modp.Field, coefs [][]uint32, reducer *modp.Reducer, random *rand.Rand) (tails [][]uint32, err error) {
	image, err := e.replayRounds(run, f, coefs, reducer, random)
	if err != nil {
		return nil, err
	}
	if tails, err = e.rounds[len(e.rounds)-1].replayTails(run, image); err != nil || e.Target == nil {
		return tails, err
	}
	if tails, err = e.change.replay(run, image, tails); err != nil {
		return nil, err
	}
	return pick(tails, e.kept), nil
}

// replayRounds finds the elements, but without a source of chance only those on which the result depends.
func (e *Engine) replayRounds(run *steps.Run, f *modp.Field, coefs [][]uint32, reducer *modp.Reducer, random *rand.Rand) (*image, error) {
	image, err := e.newImage(f, coefs, reducer, false)
	for _, r := range e.rounds[:len(e.rounds)-1] {
		if err != nil {
			break
		} else if random == nil && r.idle {
			image.tails = append(image.tails, make([][]uint32, len(r.fresh))...)
		} else {
			err = r.replay(run, image, random)
		}
	}
	return image, err
}

// replay adds the elements of the round to the image.
func (r round) replay(run *steps.Run, image *image, random *rand.Rand) error {
	m := r.matrix
	if random != nil {
		if m = r.whole; slices.ContainsFunc(m.vanished, func(s source) bool { return len(image.support(s)) > 0 || image.strayed }) {
			return modp.ErrUnlucky
		}
	}
	rows, err := image.load(m)
	if err != nil {
		return err
	}
	fresh, _, err := image.reducer.Echelon(run, rows, random)
	if err != nil {
		return err
	}
	tails, err := modp.Spread(fresh, r.fresh)
	image.tails = append(image.tails, tails...)
	return err
}

func (r round) replayTails(run *steps.Run, image *image) ([][]uint32, error) {
	rows, err := image.reduceTails(run, r.matrix)
	if err != nil {
		return nil, err
	}
	return modp.Spread(rows, r.fresh)
}
