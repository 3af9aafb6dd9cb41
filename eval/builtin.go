package eval

import (
	"slices"
	"strings"

	"alg/lang"
)

// builtin is an entry of the table of built-ins.
type builtin struct {
	name    string
	params  string   // "a, b?" has an optional parameter, and "a, b..." any number of b
	options []string // each "name = what it may be"
	summary string
	example string // a script, which the tests run
	gives   string // what the example prints
	// takes chooses among entries of one name, by the first argument. Without it, the entry takes what no other does.
	takes func(first value) bool
	run   func(c *call) (value, error)
}

func (b *builtin) signature() string {
	parts := slices.Concat([]string{b.params}, b.options)
	if parts = slices.DeleteFunc(parts, func(s string) bool { return s == "" }); len(parts) == 0 {
		return b.name
	}
	return b.name + "(" + strings.Join(parts, ", ") + ")"
}

// overloads is the entries of one name, as a value.
type overloads []*builtin

func (*overloads) kind() string { return "function" }

func (o *overloads) tree(*printing) lang.Expr { return &lang.Word{Text: (*o)[0].name} }

func (o *overloads) call(t *thread, e *lang.Call, env *scope) (value, error) {
	c := &call{thread: t, env: env, node: e}
	for _, arg := range e.Args {
		if arg.Name == "" {
			c.args = append(c.args, arg)
		}
	}
	c.values = make([]value, len(c.args))
	b, err := o.choose(c)
	if err != nil {
		return nil, err
	}
	if err := b.check(c); err != nil {
		return nil, err
	}
	v, err := b.run(c)
	if err != nil {
		return nil, err
	}
	return v, nil
}

// choose tells the entries apart by their number of arguments, and then by the first.
func (o *overloads) choose(c *call) (*builtin, error) {
	fitting := slices.DeleteFunc(slices.Clone(*o), func(b *builtin) bool { return !b.fits(len(c.args)) })
	if len(fitting) == 0 || len(c.args) == 0 {
		return (*o)[0], nil
	} else if len(fitting) == 1 {
		return fitting[0], nil
	}
	first, err := c.value(0)
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(fitting, func(b *builtin) bool { return b.takes != nil && b.takes(first) })
	if i < 0 {
		i = slices.IndexFunc(fitting, func(b *builtin) bool { return b.takes == nil })
	}
	return fitting[max(i, 0)], nil
}

func (b *builtin) arity() (least, most int) {
	most = len(strings.FieldsFunc(b.params, func(r rune) bool { return r == ',' }))
	return most - strings.Count(b.params, "?") - strings.Count(b.params, "..."), most
}

func (b *builtin) fits(n int) bool {
	least, most := b.arity()
	return n >= least && (n <= most || strings.HasSuffix(b.params, "..."))
}

// check compares the arguments of c with the parameters and options.
func (b *builtin) check(c *call) error {
	least, most := b.arity()
	if n := len(c.args); !b.fits(n) {
		want := counted(least, "argument")
		if n < least && least < most {
			want = "at least " + want
		} else if least < most {
			want = "at most " + counted(most, "argument")
		}
		return lang.Errorf(c.node.Pos, "%s takes %s, not %d", b.name, want, n).WithHint("write " + b.signature())
	}
	var names []string
	for _, option := range b.options {
		name, _, _ := strings.Cut(option, " ")
		names = append(names, name)
	}
	for _, arg := range c.node.Args {
		switch {
		case arg.Name == "":
		case len(names) == 0:
			return lang.Errorf(arg.Pos, "%s has no options", b.name).WithHint(`"==" compares`)
		case !slices.Contains(names, arg.Name):
			return lang.Errorf(arg.Pos, "%s has no option %s", b.name, arg.Name).WithHint(oneOf(arg.Name, names))
		case c.option(arg.Name) != arg.Value:
			return lang.Errorf(arg.Pos, "the option %s is given twice", arg.Name)
		}
	}
	return nil
}
