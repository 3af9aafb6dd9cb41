package core

import (
	"slices"
	"strings"

	"alg/algebra/steps"
	"alg/lang"
)

// Signature returns the name with the parameters and options.
func (b *Builtin) Signature() string {
	parts := slices.Concat([]string{b.Params}, b.Options)
	if parts = slices.DeleteFunc(parts, func(s string) bool { return s == "" }); len(parts) == 0 {
		return b.Name
	}
	return b.Name + "(" + strings.Join(parts, ", ") + ")"
}

func (o *overloads) call(t *Thread, e *lang.Call, env *Scope) (Value, error) {
	c := &Call{Thread: t, Env: env, Node: e, Args: e.Args, Caller: t.Space}
	if isOption := func(arg lang.Arg) bool { return arg.Name != "" }; slices.ContainsFunc(e.Args, isOption) {
		c.Args = slices.DeleteFunc(slices.Clone(e.Args), isOption)
	}
	c.Values = make([]Value, len(c.Args))
	b, err := o.choose(c)
	if err != nil {
		return nil, err
	}
	if err := b.check(c); err != nil {
		return nil, err
	}
	var outer []steps.Formula
	if t.parameters {
		outer = t.Run.TakeAssumed()
	}
	v, err := b.Run(c)
	if err == nil && t.parameters {
		err = t.noteAssumed(e.Pos, outer)
	}
	if err != nil {
		return nil, err
	}
	return v, nil
}

// choose tells the entries apart by their number of arguments, and then by the first.
func (o *overloads) choose(c *Call) (*Builtin, error) {
	if len(*o) == 1 {
		return (*o)[0], nil
	}
	fitting := slices.DeleteFunc(slices.Clone(*o), func(b *Builtin) bool { return !b.fits(len(c.Args)) })
	if len(fitting) == 0 || len(c.Args) == 0 {
		return (*o)[0], nil
	} else if len(fitting) == 1 {
		return fitting[0], nil
	}
	first, err := c.Value(0)
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(fitting, func(b *Builtin) bool { return b.Takes != nil && b.Takes(first) })
	if i < 0 {
		i = slices.IndexFunc(fitting, func(b *Builtin) bool { return b.Takes == nil })
	}
	return fitting[max(i, 0)], nil
}

func (b *Builtin) arity() (least, most int) {
	most = strings.Count(b.Params, ",") + min(len(b.Params), 1)
	return most - strings.Count(b.Params, "?") - strings.Count(b.Params, "..."), most
}

func (b *Builtin) fits(n int) bool {
	least, most := b.arity()
	return n >= least && (n <= most || strings.HasSuffix(b.Params, "..."))
}

// check compares the arguments of c with the parameters and options.
func (b *Builtin) check(c *Call) error {
	least, most := b.arity()
	if n := len(c.Args); !b.fits(n) {
		want := Counted(least, "argument")
		if n < least && least < most {
			want = "at least " + want
		} else if least < most {
			want = "at most " + Counted(most, "argument")
		}
		return lang.Errorf(c.Node.Pos, "%s takes %s, not %d", b.Name, want, n).WithHint("write " + b.Signature())
	}
	var names []string
	for _, option := range b.Options {
		name, _, _ := strings.Cut(option, " ")
		names = append(names, name)
	}
	for _, arg := range c.Node.Args {
		switch {
		case arg.Name == "":
		case len(names) == 0:
			return lang.Errorf(arg.Pos, "%s has no options", b.Name).WithHint(`"==" compares`)
		case !slices.Contains(names, arg.Name):
			return lang.Errorf(arg.Pos, "%s has no option %s", b.Name, arg.Name).WithHint(oneOf(arg.Name, names))
		case c.Option(arg.Name) != arg.Value:
			return lang.Errorf(arg.Pos, "the option %s is given twice", arg.Name)
		}
	}
	return nil
}
