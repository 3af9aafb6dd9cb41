package geometry

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"alg/algebra/steps"
	"alg/eval/internal/brackets"
	"alg/eval/internal/core"
	"alg/lang"
)

// constructLine binds a name to a line. One that is free, or turns about a point, gets free points of its own: l_1 and l_2.
func constructLine(s *brackets.Space, t *core.Thread, c *lang.Construct, env *core.Scope) (err error) {
	name := c.Name.Text
	if _, point := s.Known[name]; point {
		return lang.Errorf(c.Name.Pos, "%s is a point, and so cannot be a line", name)
	} else if err := cmp.Or(core.Bindable(name), t.Free(name, "a line")); err != nil {
		return t.At(c.Name.Pos, err)
	}
	var line core.Value
	if c.Value == nil {
		line, err = newPointOf(s, t, name, env)
	} else if line, err = s.Locus(t, c.Value, env); err == nil {
		want := map[bool]string{true: "point", false: "line"}[c.On]
		if err = core.Belongs(line, s); line.Kind() != want {
			err = fmt.Errorf("expected a %s, not %s", want, core.Describe(line))
		} else if err == nil && s.Cayley().Size == 3 {
			err = exists(t, line)
		}
		err = t.At(c.Value.Position(), err)
	}
	if err == nil && (c.On || c.Value == nil) {
		var other core.Value
		if other, err = newPointOf(s, t, name, env); err == nil {
			line, err = t.Binary(lang.Join, line, other)
		}
	}
	if err != nil {
		return err
	}
	return t.Bind(name, line, env)
}

func exists(t *core.Thread, v core.Value) error {
	if g, ok := v.(brackets.Geometric); ok {
		defer func(run *steps.Run) { t.Run = run }(t.Run)
		t.Run = t.Run.Quiet()
		if zero, err := g.Vanishes(t); zero || err != nil {
			return cmp.Or(err, fmt.Errorf("this construction is always degenerate: the %s is identically zero", v.Kind()))
		}
	}
	return nil
}

// newPointOf declares a free point that is named after a line.
func newPointOf(s *brackets.Space, t *core.Thread, line string, env *core.Scope) (core.Value, error) {
	for k := 1; ; k++ {
		name := strings.TrimRight(line, "'_0123456789") + "_" + strconv.Itoa(k)
		if _, taken := s.Known[name]; !taken && t.Variable(name, env) == nil {
			err := s.Declare(t, "points", name)
			core.Store(t, s.Anchors, name, line)
			return s.Element(name), err
		}
	}
}

func declareLines(s *brackets.Space, t *core.Thread, d *lang.DeclareLines, env *core.Scope) error {
	for _, written := range d.Names {
		names, err := t.NamesOf(written, env)
		for i := 0; i < len(names) && err == nil; i++ {
			err = cmp.Or(t.Run.Err(), constructLine(s, t, &lang.Construct{Name: &lang.Word{Pos: written.First.Pos, Text: names[i]}}, env))
		}
		if err != nil {
			return t.At(written.First.Pos, err)
		}
	}
	return nil
}
