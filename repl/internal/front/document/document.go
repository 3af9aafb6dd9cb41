// Package document is the front end that shows a script with its results, as a handout. The browser builds on it.
package document

import (
	"context"
	"fmt"
	"io"

	"alg/eval"
	"alg/lang"
	"alg/lang/figure"
	"alg/repl/internal/display"
	"alg/repl/internal/handout"
	"alg/repl/internal/prose"
)

// Document shows a script with its results, as a handout or on the browser's page.
type Document struct {
	Book     handout.Book
	Write    func(markup string) error
	title    string // of a handout that has not begun, unless it opens with one of its own
	exercise bool   // the last passage belonged to one
}

func (d *Document) Put(markup string) error {
	if d.title != "" {
		markup, d.title = d.Book.Begin(d.title)+markup, ""
	}
	return d.Write(markup)
}

func (d *Document) Prose(blocks ...prose.Block) error {
	for _, b := range blocks {
		if d.title != "" && b.Kind == prose.Title {
			d.title = b.Text()
		}
		if err := d.Put(d.Book.Prose(b)); err != nil {
			return err
		}
	}
	return nil
}

func (d *Document) Input(code string) error { return d.Put(d.Book.Input(code)) }

// Passage implements eval.Document.
func (d *Document) Passage(p lang.Passage) error {
	if d.exercise && prose.IsCondition(p) {
		return nil
	}
	if err := d.Prose(prose.Read(p.Comment)...); err != nil || p.Code == nil {
		return err
	}
	if d.exercise = prose.IsExercise(p); d.exercise {
		return d.Put(d.Book.Answer(p.Code.Text))
	}
	return d.Input(p.Code.Text)
}

// Figure implements eval.Document.
func (d *Document) Figure(f *figure.Figure) error { return d.Put(d.Book.Figure(f)) }

// Show implements eval.Output.
func (d *Document) Show(_ context.Context, r eval.Result) error { return d.Put(d.Book.Result(r)) }

// Note implements eval.Output. A fault in writing comes up again with the next result.
func (d *Document) Note(_ lang.Pos, message string) {
	_ = d.Put(d.Book.Message("note: "+message, false))
}

func (d *Document) Fault(err error) {
	_ = d.Put(d.Book.Message(display.FaultText(err, nil, false, 0), true))
}

// Handout is a document on standard output. Notes and errors go to standard error as well.
type Handout struct {
	Document
	streams *display.Streams
}

// NewHandout returns a handout that has the title unless it opens with one of its own.
func NewHandout(book handout.Book, title string, streams *display.Streams) *Handout {
	return &Handout{streams: streams, Document: Document{Book: book, title: title, Write: func(markup string) error {
		return streams.Emit(context.Background(), func(w io.Writer) error {
			_, err := fmt.Fprint(w, markup)
			return err
		})
	}}}
}

// Note implements eval.Output.
func (p *Handout) Note(pos lang.Pos, message string) {
	p.Document.Note(pos, message)
	p.streams.Note(pos, message)
}

// Progress implements eval.Output.
func (p *Handout) Progress(message string) { p.streams.Progress(message) }

func (p *Handout) Fault(err error) {
	p.Document.Fault(err)
	p.streams.Fault(err)
}
