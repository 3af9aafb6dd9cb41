package geometry

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"alg/algebra/bracket"
	"alg/algebra/incidence"
	"alg/algebra/planar"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// drawOptions are those of draw. All but the last two steer the figure of a construction.
var drawOptions = []string{"at = {A -> {x, y}}", "turn = {a, b}", "show = {...}", "hide = {...}", `labels = {A -> "text"}`, "window = {{-2, 2}, {-1, 1}}", "overwrite = true"}

const (
	maxLabel      = 40
	maxCoordinate = 1e9
)

// steering is what the options of draw ask for, in the forms that the two layouts take.
type steering struct {
	*core.Call
	space   *brackets.Space
	flats   incidence.Steering
	objects []planar.Wish   // the same wishes, in the plane
	shown   []bracket.Point // the points of what is to be shown
	curved  bool            // a wish is for something other than a join of points
	bare    bool            // nothing is labelled
}

func readSteering(c *core.Call, space *brackets.Space) (s *steering, err error) {
	s = &steering{Call: c, space: space}
	defer func(own core.Space) { c.Space = own }(c.Space)
	c.Space = space
	if err = s.readPlaces(); err != nil {
		return nil, err
	}
	for _, option := range []string{"show", "hide"} {
		for _, e := range s.elements(option) {
			if err := s.wish(e, planar.Wish{Show: option == "show", Hide: option == "hide"}); err != nil {
				return nil, err
			}
		}
	}
	return s, s.readLabels()
}

// elements returns those of an option that is written as a list, or else the option itself.
func (s *steering) elements(option string) []lang.Expr {
	switch e := s.Option(option).(type) {
	case nil:
		return nil
	case *lang.List:
		return e.Elements
	default:
		return []lang.Expr{e}
	}
}

func (s *steering) pairs(option string) ([]core.Pair, error) {
	call := *s.Call
	call.Args = []lang.Arg{{Value: &lang.List{Elements: s.elements(option)}}}
	return call.Pairs(0)
}

func (s *steering) numbers(e lang.Expr, size int) ([]float64, error) {
	defer func(own core.Space) { s.Space = own }(s.Space)
	s.Space = cmp.Or(s.Caller, s.Space)
	v, err := s.Eval(e, s.Env)
	if err != nil {
		return nil, err
	}
	row, err := core.NumberRow(v, size, e.Position())
	numbers := make([]float64, len(row))
	for i, x := range row {
		if x.HasParameters() {
			return nil, lang.Errorf(e.Position(), "a figure needs numbers in place of the parameters")
		} else if numbers[i], _ = x.Big().Float64(); math.Abs(numbers[i]) > maxCoordinate {
			return nil, lang.Errorf(e.Position(), "a number of a figure is limited to 10^9")
		}
	}
	return numbers, err
}

func (s *steering) readPlaces() error {
	size := s.space.Cayley().Size
	pairs, err := s.pairs("at")
	if err != nil {
		return err
	}
	s.flats.Places, err = core.ByName(s.Call, pairs,
		func(e lang.Expr) (bracket.Point, error) { return s.space.OnePoint(s.Thread, e, s.Env) },
		func(e lang.Expr) ([]float64, error) { return s.numbers(e, size-1) })
	e := s.Option("turn")
	if err != nil || e == nil {
		return err
	} else if size != 4 {
		return lang.Errorf(e.Position(), "only a figure in space can be turned")
	}
	turn, err := s.numbers(e, 2)
	copy(s.flats.Turn[:], turn)
	return err
}

func (s *steering) readLabels() error {
	if e, isWord := s.Option("labels").(*lang.Word); isWord && (e.Text == "true" || e.Text == "false") {
		s.bare = e.Text == "false"
		return nil
	}
	pairs, err := s.pairs("labels")
	for i := 0; i < len(pairs) && err == nil; i++ {
		var v core.Value
		if v, err = s.Eval(pairs[i].To, s.Env); err != nil {
			break
		}
		label, isText := v.(core.Text)
		if !isText || lang.Width(string(label)) > maxLabel || strings.ContainsFunc(string(label), func(r rune) bool { return !unicode.IsGraphic(r) }) {
			return lang.Errorf(pairs[i].To.Position(), "a label must be a string of one line and at most %d characters", maxLabel)
		}
		err = s.wish(pairs[i].From, planar.Wish{Label: string(label)})
	}
	return err
}

// wish adds one for the object that e is, or for each if it is a list.
func (s *steering) wish(e lang.Expr, w planar.Wish) error {
	v, err := s.space.Locus(s.Thread, e, s.Env)
	if err != nil {
		return err
	}
	_, err = core.Elementwise(s.Thread, v, func(v core.Value) (core.Value, error) {
		if err := core.Belongs(v, s.space); err != nil {
			return nil, err
		}
		var span []bracket.Point
		size := s.space.Cayley().Size
		if g, ok := s.space.AsGeometric(v); ok && g.Sum.Len() == 1 && g.Grade > 0 && g.Grade < max(size, 2) && g.Sum.Lead().Mono.Brackets().Degree() == 0 {
			if trees := g.Sum.Lead().Mono.Trees(); len(trees) == 1 {
				span = trees[0].Points()
			}
		}
		w.Written, w.Object = core.Shortened(s.Spell(v)), nil
		if size == 3 {
			w.Object = termOf(s.space, v)
		}
		switch isObject := w.Object != nil && planar.Point <= w.Object.Kind && w.Object.Kind <= planar.Conic; {
		case !isObject && size == 3:
			return nil, lang.Errorf(e.Position(), "expected a point, a line or a conic, not %s", core.Describe(v))
		case !isObject && (span == nil || len(span) == 3 && !w.Show && !w.Hide):
			return nil, lang.Errorf(e.Position(), "expected a point or the join of two, or for show and hide of three, not %s", core.Describe(v))
		case w.Show && isObject:
			s.shown = append(s.shown, w.Object.Points()...)
		case w.Show:
			s.shown = append(s.shown, span...)
		}
		s.objects, s.curved = append(s.objects, w), s.curved || span == nil
		s.flats.Wishes = append(s.flats.Wishes, incidence.Wish{Object: span, Written: w.Written, Show: w.Show, Hide: w.Hide, Label: w.Label})
		return v, nil
	})
	return s.At(e.Position(), err)
}

// steeringOption returns the first option that steers a figure, or nil.
func steeringOption(c *core.Call) *lang.Arg {
	if i := slices.IndexFunc(c.Node.Args, func(arg lang.Arg) bool { return !slices.Contains([]string{"", "window", "overwrite"}, arg.Name) }); i >= 0 {
		return &c.Node.Args[i]
	}
	return nil
}

// opening returns the call without the options that dragging changes, and without its last parenthesis.
func (s *steering) opening() string {
	call := *s.Node
	call.Args = slices.DeleteFunc(slices.Clone(call.Args), func(arg lang.Arg) bool { return arg.Name == "at" || arg.Name == "turn" })
	return strings.TrimSuffix(lang.Text(&call), ")")
}
