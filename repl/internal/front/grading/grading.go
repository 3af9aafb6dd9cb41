// Package grading is the front end that checks a folder of students' answers to a lesson.
//
// The lesson runs once. At each exercise every student's answer is tried in the sandbox, and taken back before the next.
package grading

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/front"
	"alg/repl/internal/prose"
)

// The budgets of one answer, unless others are given.
const (
	defaultTimeout = 10 * time.Second
	DefaultMemory  = 1 << 30
)

// mark is what a cell of the table says.
type mark string

const (
	right   mark = "right"
	wrong   mark = "wrong"
	form    mark = "form" // it is equal to the model answer, and fails a condition
	failed  mark = "error"
	missing mark = "missing"
	unread  mark = "unread"
)

type lesson struct {
	source     *lang.Source
	passages   []lang.Passage
	questions  []string        // without blanks
	statements map[string]bool // without blanks
}

func newLesson(source *lang.Source) *lesson {
	l := &lesson{source: source, passages: lang.Passages(source), statements: map[string]bool{}}
	for _, p := range l.passages {
		if p.Code != nil {
			l.statements[squeezed(p.Code.Text)] = true
		}
		if prose.IsExercise(p) {
			question := ""
			for _, b := range prose.Read(p.Comment) {
				if b.Kind == prose.Exercise {
					question = squeezed(b.Text())
				}
			}
			l.questions = append(l.questions, question)
		}
	}
	return l
}

// quiet is an output that shows nothing.
type quiet struct{}

func (quiet) Show(context.Context, eval.Result) error { return nil }

func (quiet) Note(lang.Pos, string) {}

func (quiet) Progress(string) {}

// Run prints the table of marks. The lesson is a name, a number or a file. The error has been reported.
func Run(f *front.Front, lessonName, folder string, csv bool) error {
	return f.Do(func(ctx context.Context) error {
		source, err := f.Console.LessonSource(lessonName)
		if err != nil {
			return err
		}
		l := newLesson(source)
		if len(l.questions) == 0 {
			return (&lang.Error{Message: lessonName + " has no exercises"}).WithHint(`an exercise is a comment "# Exercise ..." before answer = ...`)
		}
		papers, err := collect(ctx, folder, l)
		if err == nil {
			err = l.judge(ctx, eval.NewSession(quiet{}, f.Console.Own.Options), papers, f.Streams.Progress)
		}
		if f.Streams.Progress(""); err != nil {
			return err
		}
		return f.Streams.Emit(ctx, func(w io.Writer) error {
			if csv {
				return writeCSV(w, papers)
			}
			return writeTable(w, papers)
		})
	})
}

func (l *lesson) judge(ctx context.Context, session *eval.Session, papers []*paper, progress func(string)) error {
	session.Options.Trace = false
	number, teachers := 0, session.Options
	for i, passage := range l.passages {
		if prose.IsExercise(passage) {
			exercise, err := session.Pose(ctx, passage.Code)
			if err != nil {
				return err
			}
			number++
			session.Options.Sandbox, session.Options.Timeout = true, cmp.Or(teachers.Timeout, defaultTimeout)
			names := session.Names()
			for _, p := range papers {
				progress(fmt.Sprintf("exercise %d of %s", number, printable(p.name)))
				m, remark := missing, ""
				if a := p.answers[number]; p.answers == nil {
					m = unread
				} else if a.code != nil {
					m, remark = a.judge(ctx, exercise, prose.Conditions(l.passages[i+1:]), names, session.Options.Timeout)
				}
				if p.marks = append(p.marks, m); remark != "" {
					p.remarks = append(p.remarks, fmt.Sprintf("%d: %s", number, remark))
				}
				if ctx.Err() != nil {
					return context.Cause(ctx)
				}
			}
			session.Options = teachers
		}
		if passage.Code != nil {
			if err := session.RunCode(ctx, passage.Code); err != nil {
				return err
			}
		}
		if number == len(l.questions) {
			break
		}
	}
	return nil
}

func (a answer) judge(ctx context.Context, exercise *eval.Exercise, conditions []lang.Passage, names []string, limit time.Duration) (m mark, remark string) {
	ctx, cancel := context.WithTimeoutCause(ctx, limit, fmt.Errorf("the time limit of %v is exceeded (--timeout)", limit))
	defer cancel()
	defer exercise.Close()
	work, leftOut := a.needed(names)
	verdict, err := exercise.Submit(ctx, append(work, a.code)...)
	switch {
	case err != nil:
		m, remark = failed, placeOf(err, a.code.Name)+message(err)
	case verdict == nil:
		m, remark = failed, "the line does not end in an answer"
	case !verdict.Right:
		m, remark = wrong, verdict.Remark
	default:
		for _, p := range conditions {
			if _, err := exercise.Try(ctx, p.Code); err != nil && ctx.Err() != nil {
				return failed, message(err)
			} else if err != nil {
				return form, "equal to the answer, but " + prose.New(prose.Wrong, prose.Demand(p.Code.Text)).Text()
			}
		}
		return right, ""
	}
	if leftOut != nil {
		remark = strings.TrimPrefix(fmt.Sprintf("%s; line %d was not run, since the space and its points are the lesson's", remark, leftOut.LinesBefore+1), "; ")
	}
	return m, remark
}

// placeOf names the line of an error that stands in the student's file.
func placeOf(err error, file string) string {
	e, ok := errors.AsType[*lang.Error](err)
	if !ok || e.Pos.Source == nil || e.Pos.Source.Name != file || strings.HasSuffix(file, ".ipynb") {
		return ""
	}
	return fmt.Sprintf("line %d: ", e.Pos.Source.LinesBefore+strings.Count(e.Pos.Source.Text[:e.Pos.Offset], "\n")+1)
}
