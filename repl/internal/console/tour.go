package console

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/display"
	"alg/repl/internal/prose"
)

// Listed is an embedded script. A lesson's file is lessons/N-NAME.alg.
type Listed struct {
	Name, Title string
	Source      *lang.Source
}

// List returns the scripts whose paths match.
func List(files fs.FS, pattern string) []Listed {
	if files == nil {
		return nil
	}
	paths, _ := fs.Glob(files, pattern) // the pattern is valid
	slices.SortStableFunc(paths, func(a, b string) int { return digitsOf(a) - digitsOf(b) })
	all := make([]Listed, len(paths))
	for i, file := range paths {
		data, _ := fs.ReadFile(files, file) // it is embedded
		name := strings.TrimLeft(strings.TrimSuffix(path.Base(file), ".alg"), "0123456789-")
		title, _, _ := strings.Cut(string(data), "\n")
		all[i] = Listed{name, strings.Trim(title, "#. "), &lang.Source{Name: file, Text: string(data)}}
	}
	return all
}

// digitsOf returns the length of the number with which the name of a file starts.
func digitsOf(file string) int {
	return len(path.Base(file)) - len(strings.TrimLeft(path.Base(file), "0123456789"))
}

func (c *Console) Lessons() []Listed { return List(c.Examples, "lessons/*.alg") }

// findLesson returns the place of the lesson with that name or number, or -1.
func (c *Console) findLesson(name string) int {
	lessons := c.Lessons()
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= len(lessons) {
		return n - 1
	}
	return slices.IndexFunc(lessons, func(l Listed) bool { return l.Name == name })
}

// LessonSource returns an embedded lesson, or else a file.
func (c *Console) LessonSource(name string) (*lang.Source, error) {
	if i := c.findLesson(name); i >= 0 {
		return c.Lessons()[i].Source, nil
	}
	name = strings.Trim(name, `"`)
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() || info.Size() > lang.MaxSource {
		return nil, (&lang.Error{Message: "there is no lesson " + name}).WithHint("tour alone lists the lessons; a lesson of your own is named by its file")
	}
	data, err := os.ReadFile(name)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", name, errors.Unwrap(err))
	}
	return lang.Decode(name, data)
}

// Tour starts a lesson, or without a name lists them.
func (c *Console) Tour(ctx context.Context, name string) error {
	if name == "" {
		var table []string
		for i, l := range c.Lessons() {
			table = append(table, fmt.Sprintf("%d  %-14s %s", i+1, l.Name, l.Title))
		}
		c.lesson, c.choosing = nil, true
		return c.Screen.Prose(prose.New(prose.Title, "Lessons"), prose.Block{Kind: prose.Verbatim, Runs: []prose.Run{{Text: strings.Join(table, "\n")}}},
			prose.New(prose.Direction, "Type a number or a name, or press Enter for the first."))
	}
	source, err := c.LessonSource(name)
	if err != nil {
		return err
	}
	c.lesson = &lesson{screen: c.Screen, session: eval.NewSession(c.Screen, c.Own.Options), rest: lang.Passages(source), name: name}
	return c.afterLesson(c.lesson.play(ctx))
}

func (c *Console) inLesson(ctx context.Context, source *lang.Source) error {
	l := c.lesson
	switch empty := strings.TrimSpace(source.Text) == ""; {
	case c.Says(source.Text, "quit", "exit"):
		c.lesson = nil
		return c.direct("You have left the lesson.")
	case l.asking() && c.Says(source.Text, "hint"):
		return l.hint()
	case l.asking() && empty:
		return c.direct(howToAnswer)
	case l.asking() && c.Says(source.Text, "skip"):
		return c.afterLesson(l.skip(ctx))
	case empty:
		return c.afterLesson(l.play(ctx))
	}
	solved, err := l.try(ctx, source)
	if !solved {
		return err
	}
	return c.afterLesson(l.play(ctx))
}

// afterLesson leaves a lesson that has come to its end or to an error. After an interrupt, Enter takes it up again.
func (c *Console) afterLesson(err error) error {
	l := c.lesson
	if errors.Is(err, display.ErrInterrupted) || err == nil && len(l.rest) > 0 {
		return err
	}
	if c.lesson = nil; err != nil {
		return err
	}
	closing := "End of the lesson."
	if l.posed > 0 {
		closing = fmt.Sprintf("End of the lesson: you solved %d of %d.", l.solved, l.posed)
	}
	if i := c.findLesson(l.name); i >= 0 && i+1 < len(c.Lessons()) {
		closing += " The next is `tour " + c.Lessons()[i+1].Name + "`."
	}
	return c.direct(closing)
}

// Enter answers what is typed at a prompt, whose lines are counted on.
func (c *Console) Enter(ctx context.Context, text string) error {
	before := c.lines
	c.lines += strings.Count(text, "\n") + 1
	return c.enter(ctx, "<input>", before, text)
}

// EnterCell is Enter for a text with a name of its own, whose lines count from 1.
func (c *Console) EnterCell(ctx context.Context, name, text string) error {
	return c.enter(ctx, name, 0, text)
}

func (c *Console) enter(ctx context.Context, place string, linesBefore int, text string) error {
	source, err := lang.Decode(place, []byte(withHelp(text)))
	if err != nil {
		return err
	}
	source.LinesBefore = linesBefore
	name, touring := c.Command(text, "tour")
	choosing, choice := c.choosing, strings.TrimSpace(text)
	switch c.choosing = false; {
	case touring:
		return c.Tour(ctx, name)
	case choosing && choice == "":
		return c.Tour(ctx, "1")
	case choosing && c.findLesson(choice) >= 0:
		return c.Tour(ctx, choice)
	case c.lesson != nil:
		return c.inLesson(ctx, source)
	}
	return c.Own.Run(ctx, source)
}

// withHelp lets "help" and "help NAME" be typed without parentheses.
func withHelp(text string) string {
	words := strings.Fields(text)
	if len(words) == 1 && words[0] == "help" {
		return "help()"
	}
	if len(words) > 1 && words[0] == "help" && !strings.Contains(strings.TrimSpace(text), "\n") &&
		!slices.ContainsFunc(words, func(word string) bool { return !unicode.IsLetter([]rune(word)[0]) }) {
		return "help(" + lang.Quote(strings.Join(words[1:], " ")) + ")"
	}
	return text
}
