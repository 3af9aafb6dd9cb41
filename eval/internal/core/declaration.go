package core

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"unicode"

	"alg/algebra/polynomial"
	"alg/lang"
)

func (t *Thread) use(s *lang.Use, env *Scope) error {
	entry := t.table.spaces[s.Space.Name]
	if entry == nil {
		return lang.Errorf(s.Space.Pos, "unknown space %s", s.Space.Name).WithHint(oneOf(s.Space.Name, slices.Sorted(maps.Keys(t.table.spaces))))
	}
	v, err := entry.call(t, s.Space, env)
	if err != nil {
		return t.At(s.Space.Pos, err)
	}
	Assign(t, &t.Space, v.(SpaceValue).Space)
	for _, name := range t.Space.Names() {
		if err := t.Free(name, "a generator"); err != nil {
			return t.At(s.Space.Pos, err)
		}
		t.Hide(name)
	}
	return nil
}

// Hide lets a new element of the space take its name from an older global.
func (t *Thread) Hide(name string) {
	if b, bound := t.globals[name]; bound {
		t.bind(name, binding{value: b.value, hiddenIn: t.Space})
	}
}

func (t *Thread) declare(s *lang.Declare, env *Scope) error {
	d, ok := t.Space.(declarable)
	if s.Keyword == "parameters" {
		d = parameterList{}
	} else if !ok {
		return fmt.Errorf("%s cannot be declared in %s", s.Keyword, t.Space.Describe())
	}
	for _, written := range s.Names {
		names, err := t.NamesOf(written, env)
		for i := 0; i < len(names) && err == nil; i++ {
			if err = t.Run.Err(); err == nil {
				err = d.Declare(t, s.Keyword, names[i])
			}
			if s.Keyword != "parameters" {
				t.Hide(names[i])
			}
		}
		if err != nil {
			return t.At(written.First.Pos, err)
		}
	}
	return nil
}

// NamesOf spells out 1..6, a1..a9, 1'..4', A..F, and with a numeric expression at the end 1..n or a1..(2n).
func (t *Thread) NamesOf(written lang.Names, env *Scope) ([]string, error) {
	if written.Last == nil {
		return []string{written.First.Text}, nil
	}
	stem, from, primes := CutName(written.First.Text)
	var lastStem, to, lastPrimes string
	if w, ok := written.Last.(*lang.Word); ok {
		lastStem, to, lastPrimes = CutName(w.Text)
	}
	if a, b := []rune(stem), []rune(lastStem); from == "" && to == "" && len(a) == 1 && len(b) == 1 && primes == lastPrimes {
		return letterRange(a[0], b[0], primes)
	}
	if from != "" && (to == "" || stem != lastStem || primes != lastPrimes) {
		v, err := t.Eval(written.Last, env)
		if err != nil {
			return nil, err
		}
		to = Describe(v)
	}
	first, errFirst := strconv.Atoi(from)
	last, errLast := strconv.Atoi(to)
	if errFirst != nil || errLast != nil || last < first {
		return nil, &Hinted{"these names make no range", "write 1..6, a1..a9 or A..F"}
	}
	if err := t.Run.Reserve(float64(last-first), 256); err != nil {
		return nil, err
	}
	var names []string
	for n := first; n <= last && t.Run.Err() == nil; n++ {
		names = append(names, stem+strconv.Itoa(n)+primes)
	}
	return names, t.Run.Err()
}

func letterRange(from, to rune, primes string) ([]string, error) {
	var names []string
	for r := from; r <= to; r++ {
		if !unicode.IsLetter(r) {
			break
		}
		if r != 'ς' {
			names = append(names, string(r)+primes)
		}
		if r == to {
			return names, nil
		}
	}
	return nil, &Hinted{"these letters make no range", "write A..F"}
}

// parameterList takes the names of parameters, which hold in every space.
type parameterList struct{}

func (parameterList) Declare(t *Thread, _, name string) error {
	switch {
	case LeadingDigits(name) != "" || Bindable(name) != nil || name == "_":
		return errors.New(name + " cannot be the name of a parameter")
	case t.Space.Element(name) != nil || slices.Contains(t.Space.Names(), Respelt(name)):
		return &Hinted{name + " is a name in " + t.Space.Describe() + ", and so cannot be a parameter", "choose another name, or declare parameters before use"}
	}
	t.parameters = true
	t.bind(name, binding{value: Rational{Rat: polynomial.Parameter(name)}, parameter: true})
	return nil
}

// DeclareParameter does what the statement "parameters" does.
func (t *Thread) DeclareParameter(name string) error { return parameterList{}.Declare(t, "", name) }
