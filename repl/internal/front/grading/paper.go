package grading

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"alg/lang"
	"alg/repl/internal/prose"
)

// paper is the file of one student, with the marks that it has got so far.
type paper struct {
	name    string
	answers map[int]answer // by the number of the exercise, from 1
	marks   []mark
	remarks []string
}

// answer is a student's statement for one exercise.
type answer struct {
	code *lang.Source // which binds "answer"
	work []statement  // all of the student's own that stand before it
	own  int          // from here on, the work stands after the answer before
}

// statement is a passage that is no answer.
type statement struct {
	code  *lang.Source
	binds []string // "_" if it shows a value
	alien bool     // it would change the lesson's space or construction
}

// maxFile leaves room for a notebook with its figures.
const maxFile = 16 << 20

// collect reads the files in the folder and below it, in the order of their names.
func collect(ctx context.Context, folder string, l *lesson) (papers []*paper, err error) {
	if info, err := os.Stat(folder); err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", folder, errors.Unwrap(err))
	} else if !info.IsDir() {
		return nil, fmt.Errorf("%s is no folder; the call is alg check LESSON FOLDER", folder)
	}
	own, _ := os.Stat(l.source.Name) // a built-in lesson has no file
	err = fs.WalkDir(os.DirFS(folder), ".", func(name string, d fs.DirEntry, err error) error {
		base := strings.ToLower(filepath.Base(name))
		litter := name != "." && base[0] == '.' || strings.HasSuffix(base, "~") || strings.HasSuffix(base, ".csv") || slices.Contains([]string{"__macosx", "thumbs.db", "desktop.ini"}, base)
		switch {
		case ctx.Err() != nil:
			return context.Cause(ctx)
		case litter && d.IsDir():
			return fs.SkipDir
		case litter || err == nil && d.IsDir():
			return nil
		}
		path, p := filepath.Join(folder, name), &paper{name: name}
		if info, _ := os.Lstat(path); info != nil && own != nil && os.SameFile(info, own) {
			return nil
		}
		if err == nil {
			err = p.read(ctx, path, l)
		}
		if err != nil {
			p.answers, p.remarks = nil, []string{message(err)}
		}
		papers = append(papers, p)
		return nil
	})
	if err == nil && len(papers) == 0 {
		err = fmt.Errorf("there are no files in %s", folder)
	}
	return papers, err
}

func message(err error) string {
	if e, ok := errors.AsType[*lang.Error](err); ok {
		return e.Message
	} else if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err.Error()
	}
	return err.Error()
}

func (p *paper) read(ctx context.Context, path string, l *lesson) error {
	switch info, err := os.Lstat(path); {
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return errors.New("this is a link or a device, and is not read")
	case info.Size() > maxFile:
		return errors.New("the file is over the limit of 16 MiB")
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	source, err := lang.Decode(p.name, data)
	if err == nil && strings.EqualFold(filepath.Ext(path), ".ipynb") {
		source, err = notebook(source)
	}
	if err != nil {
		return err
	}
	return p.sort(ctx, source, l)
}

// notebook returns the cells of a Jupyter notebook as a script, with the prose as comments.
func notebook(file *lang.Source) (*lang.Source, error) {
	var book struct {
		Cells []struct {
			Type   string `json:"cell_type"`
			Source json.RawMessage
		}
	}
	if err := json.Unmarshal([]byte(file.Text), &book); err != nil {
		return nil, errors.New("this is no Jupyter notebook")
	}
	var script strings.Builder
	for _, cell := range book.Cells {
		lines := []string{""}
		if json.Unmarshal(cell.Source, &lines[0]) != nil && json.Unmarshal(cell.Source, &lines) != nil {
			return nil, errors.New("this is no Jupyter notebook")
		}
		text := strings.Join(lines, "")
		if cell.Type != "code" {
			text = "# " + strings.ReplaceAll(text, "\n", "\n# ")
		}
		script.WriteString(text + "\n\n")
	}
	return lang.Decode(file.Name, []byte(script.String()))
}

// sorter finds the exercise to which each answer belongs.
type sorter struct {
	*lesson
	answer, blank, label *regexp.Regexp
}

func (l *lesson) sorter() sorter {
	return sorter{
		l, regexp.MustCompile(`^[\pZ\t]*(?i:answer)[ _]?(\d{0,4})[\pZ\t]*:?=(?:[^=]|$)`), regexp.MustCompile(`^[^=]*=[\pZ\s?.…]*(?:#.*\s*)?$`),
		regexp.MustCompile(`(?im)^[\pZ\t]*#[#*\pZ\t]*(?:(?:exercise|question|problem|ex\.?)\pZ*(\d{1,4})\b|(\d{1,4})[.):]?\pZ*$)`),
	}
}

// passages cuts before each answer as well, so that one with an open bracket or nothing after its sign does not swallow the next.
func (s sorter) passages(source *lang.Source) (all []lang.Passage) {
	lines := slices.Collect(strings.Lines(strings.ReplaceAll(source.Text, "\u00a0", " "))) // as word processors and mail leave them
	start := 0
	cutAt := func(end int) {
		all = append(all, lang.Passages(&lang.Source{Name: source.Name, Text: strings.Join(lines[start:end], ""), LinesBefore: start})...)
		start = end
	}
	for i, line := range lines {
		if strings.HasPrefix(line, "# Exercise") || s.label.MatchString(line) && lang.Incomplete(strings.Join(lines[max(i-1, start):i], "")) {
			cutAt(i)
		} else if s.answer.MatchString(line) {
			if cutAt(i); s.blank.MatchString(line) && (i+1 == len(lines) || !strings.ContainsAny(lines[i+1][:1], " \t")) {
				cutAt(i + 1)
			}
		}
	}
	cutAt(len(lines))
	return all
}

// number returns that of the exercise which the comment names or repeats last, or 0.
func (s sorter) number(comment string, last int) (number int) {
	for _, b := range prose.Read(comment) {
		if b.Kind != prose.Exercise {
			continue
		}
		question := squeezed(b.Text())
		if i := slices.Index(s.questions[min(last, len(s.questions)):], question); i >= 0 { // two may have the same words
			number = last + i + 1
		} else if i := slices.Index(s.questions, question); i >= 0 {
			number = i + 1
		}
	}
	if labels := s.label.FindAllStringSubmatch(comment, -1); labels != nil && number == 0 {
		number, _ = strconv.Atoi(labels[len(labels)-1][1] + labels[len(labels)-1][2])
	}
	return number
}

func squeezed(text string) string { return strings.Join(strings.Fields(text), "") }

func (p *paper) sort(ctx context.Context, source *lang.Source, l *lesson) error {
	s, comment := l.sorter(), ""
	var work []statement
	var all []answer
	loose, inOrder := 0, true
	p.answers = map[int]answer{}
	current, own := 0, 0
	for _, passage := range s.passages(source) {
		if comment += passage.Comment; passage.Code == nil {
			continue
		}
		a, n := answer{passage.Code, work, own}, 0
		if match := s.answer.FindStringSubmatch(passage.Code.Text); match != nil {
			_, value, _ := strings.Cut(passage.Code.Text, "=")
			if a.code = (&lang.Source{Name: source.Name, Text: "answer =" + value, LinesBefore: passage.Code.LinesBefore}); s.blank.MatchString(passage.Code.Text) {
				a.code = nil
			}
			if n, _ = strconv.Atoi(match[1]); n > 0 { // a later answer may use it
				work = append(work, statement{code: passage.Code, binds: []string{"answer" + match[1]}})
			}
		} else if other := examine(ctx, passage.Code); other.alien || !slices.Contains(other.binds, "answer") {
			if comment += "\n"; !l.statements[squeezed(passage.Code.Text)] {
				work = append(work, other)
			}
			continue
		}
		if n == 0 {
			n = s.number(comment, current)
		}
		all = append(all, a)
		inOrder = inOrder && (n == 0 || n == len(all))
		if comment, own = "", len(work); n == 0 {
			loose++
		} else if _, again := p.answers[n]; n > len(l.questions) {
			p.remarks = append(p.remarks, fmt.Sprintf("there is no exercise %d", n))
		} else if p.answers[n], current = a, n; again {
			p.remarks = append(p.remarks, fmt.Sprintf("%d: answered again; the last counts", n))
		}
	}
	switch {
	case len(all) == 0:
		return errors.New("no line has the form answer = VALUE")
	case inOrder && len(all) == len(l.questions):
		for i, a := range all {
			p.answers[i+1] = a
		}
	case len(p.answers) == 0:
		return fmt.Errorf("the answers have no numbers, and their count is %d, not %d; write answer1 = ..., answer2 = ... and so on", loose, len(l.questions))
	case loose > 0:
		p.remarks = append(p.remarks, fmt.Sprintf("%d more without the number of an exercise, not judged", loose))
	}
	return nil
}

func examine(ctx context.Context, code *lang.Source) statement {
	s := statement{code: code}
	for parser := lang.NewParser(code); ; {
		next, err := parser.Next(ctx)
		if err != nil {
			if name, _, binds := strings.Cut(code.Text, "="); binds && !errors.Is(err, io.EOF) { // whatever uses it is to get this error
				s.binds = append(s.binds, strings.TrimSpace(name))
			}
			return s
		}
		switch next := next.(type) {
		case *lang.Bind:
			s.binds = append(s.binds, next.Name)
		case *lang.Define:
			s.binds = append(s.binds, next.Name)
		case *lang.Show:
			s.binds = append(s.binds, "_")
		case *lang.Import, *lang.For, *lang.While: // which may bind any name
			s.binds = append(s.binds, "")
		case *lang.Assert:
		default:
			s.alien = true
		}
	}
}

// needed returns the work on which the answer may rest. What was done for earlier exercises gives way to the lesson's names.
func (a answer) needed(lessonNames []string) (code []*lang.Source, leftOut *lang.Source) {
	mentions := a.code.Text
	wantsLast := func(code *lang.Source) bool {
		for _, piece := range lang.Highlight(code.Text) {
			if piece == "_" {
				return true
			}
		}
		return false
	}
	last := wantsLast(a.code)
	for i, s := range slices.Backward(a.work) {
		if s.alien && i >= a.own {
			leftOut = s.code
		}
		if !s.alien && slices.ContainsFunc(s.binds, func(name string) bool {
			switch name {
			case "_":
				return last
			case "":
				return i >= a.own || strings.HasPrefix(strings.TrimSpace(s.code.Text), "import")
			}
			return strings.Contains(mentions, name) && (i >= a.own || !slices.Contains(lessonNames, name))
		}) {
			code, mentions = append(code, s.code), mentions+s.code.Text
			last = wantsLast(s.code) || last && !slices.Contains(s.binds, "_")
		}
	}
	slices.Reverse(code)
	return code, leftOut
}
