package repl

import (
	"context"
	"fmt"
	"io"

	"alg/eval"
	"alg/lang"
	"alg/lang/figure"
	"alg/repl/internal/handout"
	"alg/repl/internal/prose"
)

// document shows a script with its results, as a handout or on the browser's page.
type document struct {
	book     handout.Book
	write    func(markup string) error
	title    string // of a handout that has not begun, unless it opens with one of its own
	exercise bool   // the last passage belonged to one
}

func (d *document) put(markup string) error {
	if d.title != "" {
		markup, d.title = d.book.Begin(d.title)+markup, ""
	}
	return d.write(markup)
}

func (d *document) prose(blocks ...prose.Block) error {
	for _, b := range blocks {
		if d.title != "" && b.Kind == prose.Title {
			d.title = b.Text()
		}
		if err := d.put(d.book.Prose(b)); err != nil {
			return err
		}
	}
	return nil
}

func (d *document) input(code string) error { return d.put(d.book.Input(code)) }

// Passage implements eval.Document.
func (d *document) Passage(p lang.Passage) error {
	if d.exercise && prose.IsCondition(p) {
		return nil
	}
	if err := d.prose(prose.Read(p.Comment)...); err != nil || p.Code == nil {
		return err
	}
	if d.exercise = prose.IsExercise(p); d.exercise {
		return d.put(d.book.Answer(p.Code.Text))
	}
	return d.input(p.Code.Text)
}

// Figure implements eval.Document.
func (d *document) Figure(f *figure.Figure) error { return d.put(d.book.Figure(f)) }

// Show implements eval.Output.
func (d *document) Show(_ context.Context, r eval.Result) error { return d.put(d.book.Result(r)) }

// Note implements eval.Output. A fault in writing comes up again with the next result.
func (d *document) Note(_ lang.Pos, message string) {
	_ = d.put(d.book.Message("note: "+message, false))
}

func (d *document) fault(err error) { _ = d.put(d.book.Message(faultText(err, nil, false), true)) }

// printed is a document on standard output. Notes and errors go to standard error as well.
type printed struct {
	document
	streams *output
}

func newPrinted(book handout.Book, title string, streams *output) *printed {
	return &printed{streams: streams, document: document{book: book, title: title, write: func(markup string) error {
		return streams.emit(context.Background(), func(w io.Writer) error {
			_, err := fmt.Fprint(w, markup)
			return err
		})
	}}}
}

// Note implements eval.Output.
func (p *printed) Note(pos lang.Pos, message string) {
	p.document.Note(pos, message)
	p.streams.Note(pos, message)
}

// Progress implements eval.Output.
func (p *printed) Progress(message string) { p.streams.Progress(message) }

func (p *printed) fault(err error) {
	p.document.fault(err)
	p.streams.fault(err)
}
