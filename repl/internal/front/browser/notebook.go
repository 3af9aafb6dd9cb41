// Package browser is the front end in the web worker of the page, which is a notebook.
package browser

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
	"unicode/utf16"

	"alg/eval"
	"alg/lang"
	"alg/repl/internal/console"
	"alg/repl/internal/display"
	"alg/repl/internal/front/document"
	"alg/repl/internal/handout"
	"alg/repl/internal/prose"
)

// memory leaves room for the collector within the 4 GiB that WebAssembly can address.
const memory = 1 << 30

var options = eval.Options{Memory: memory, Abridge: display.ShownTerms, Sandbox: true}

// request is a message from the page.
type request struct {
	Kind   string // one of those in [notebook.answer]
	Text   string
	Name   string   // of a file or a handout
	Depth  int      // how many cells have run before this one
	Answer string   // to an exercise
	Format string   // of a handout: html, live or latex
	Typed  []string // at the prompt of the earlier page
}

// reply is a message to the page. A request is answered by any number of the kinds html, progress, ran and file, and then by done.
type reply struct {
	Kind     string   `json:"kind"`
	Text     string   `json:"text"`
	Name     string   `json:"name,omitempty"`    // of a file, or of what is listed
	Title    string   `json:"title,omitempty"`   // of what is listed
	Outcome  string   `json:"outcome,omitempty"` // failed, stopped, solved or tour
	Line     int      `json:"line,omitempty"`    // of an error in the cell itself, from 1
	Column   int      `json:"column,omitempty"`  // in UTF-16, from 0
	Model    string   `json:"model,omitempty"`   // the answer to an exercise
	Choices  []string `json:"choices,omitempty"`
	Cells    []cell   `json:"cells,omitempty"`
	Lessons  []reply  `json:"lessons,omitempty"`
	Examples []reply  `json:"examples,omitempty"`
}

// notebook runs cells. What each has done can be taken back, so a cell that runs again sees only those above it.
type notebook struct {
	document.Document
	console *console.Console
	send    func(reply)
	cells   []*eval.Exercise // those that have run, in order
	name    string           // of the source that the student is editing
}

func newNotebook(examples fs.FS, send func(reply)) *notebook {
	n := &notebook{send: send}
	n.Book = handout.Live{HTML: handout.HTML{Depth: 1, MaxSteps: 300}}
	n.Write = func(markup string) error {
		n.send(reply{Kind: "html", Text: markup})
		return nil
	}
	n.console = &console.Console{Screen: n, Examples: examples, Own: eval.NewSession(n, options)}
	return n
}

// ready is the first message.
func (n *notebook) ready() reply {
	listed := func(all []console.Listed) (replies []reply) {
		for _, l := range all {
			replies = append(replies, reply{Name: l.Name, Title: l.Title, Text: l.Source.Text})
		}
		return replies
	}
	return reply{Kind: "ready", Choices: lang.Keywords(), Lessons: listed(n.console.Lessons()), Examples: listed(console.List(n.console.Examples, "*.alg"))}
}

// serve answers a request. An error, which may be a panic, is shown and ends it.
func (n *notebook) serve(ctx context.Context, r request) {
	var done reply
	n.name = fmt.Sprint("cell ", r.Depth+1)
	if err := console.Guard(func() (err error) { done, err = n.answer(ctx, r); return err }); err != nil {
		done = n.report(err)
	}
	done.Kind = "done"
	n.send(done)
}

func (n *notebook) answer(ctx context.Context, r request) (reply, error) {
	switch r.Kind {
	case "run":
		return n.run(ctx, r)
	case "exercise":
		return n.exercise(ctx, r)
	case "set":
		return n.set(r.Text), nil
	case "complete":
		word, choices := n.console.Complete(r.Text)
		return reply{Text: word, Choices: choices, Model: console.WithSign(r.Text)}, nil
	case "cut":
		source, err := lang.Decode(r.Name, []byte(r.Text))
		if err != nil {
			return reply{}, err
		}
		return reply{Cells: cellsOf(source)}, nil
	case "handout":
		return handoutOf(ctx, r)
	case "recall":
		return recall(ctx, n.console.Examples, r.Typed), nil
	}
	return reply{}, errors.New("the page and the evaluator are of different versions; reload")
}

// report shows an error. One in the cell itself is marked there, and so needs no excerpt.
func (n *notebook) report(err error) reply {
	done := reply{Outcome: "failed", Text: err.Error()}
	if errors.Is(err, display.ErrInterrupted) {
		done.Outcome = "stopped"
	}
	e, positioned := errors.AsType[*lang.Error](err)
	if !positioned || e.Pos.Source != nil && e.Pos.Source.Name != n.name {
		n.Fault(err)
		return done
	}
	if done.Text = e.Message; e.Pos.Source != nil {
		lines := strings.Split(e.Pos.Source.Text[:e.Pos.Offset], "\n")
		done.Line, done.Column = e.Pos.Source.LinesBefore+len(lines), len(utf16.Encode([]rune(lines[len(lines)-1])))
	}
	lines := append([]string{e.Message}, e.Details...)
	if e.Hint != "" {
		lines = append(lines, "hint: "+e.Hint)
	}
	_ = n.Put(n.Book.Message(strings.Join(lines, "\n"), true)) // the page takes all
	return done
}

// maxNesting keeps the parser within the stack that a browser gives to WebAssembly, which Go cannot grow and dies of.
const maxNesting = 100

// shallow refuses a source whose delimiters are nested more deeply.
func shallow(source *lang.Source, err error) (*lang.Source, error) {
	if err != nil {
		return nil, err
	}
	depth, offset := 0, 0
	for class, piece := range lang.Highlight(source.Text) {
		if class == lang.ClassDelimiter && strings.Contains("([{", piece) {
			depth++
		} else if class == lang.ClassDelimiter {
			depth = max(depth-1, 0)
		}
		if depth > maxNesting {
			return nil, lang.Errorf(lang.Pos{Source: source, Offset: offset}, "the nesting is over the page's limit of %d", maxNesting).WithHint("give names to some of the inner parts")
		}
		offset += len(piece)
	}
	return source, nil
}

// begin takes back the cells from that depth on, and returns the place of the next.
func (n *notebook) begin(ctx context.Context, depth int) *eval.Exercise {
	depth = min(depth, len(n.cells))
	for _, later := range slices.Backward(n.cells[depth:]) {
		later.Close()
	}
	next, _ := n.console.Own.Pose(ctx, nil) // without a model it cannot fail
	n.cells = append(slices.Delete(n.cells, depth, len(n.cells)), next)
	return next
}

// run tells the page how many lines have run, so that a cell that is stopped can be restored as far as it came.
func (n *notebook) run(ctx context.Context, r request) (reply, error) {
	own := n.begin(ctx, r.Depth)
	if name, touring := n.console.Command(r.Text, "tour"); touring {
		return reply{Outcome: "tour", Text: name}, nil
	} else if rest, ok := n.console.Command(r.Text, "step"); ok && rest != "" {
		r.Text = "trace " + rest
	}
	source, err := shallow(console.Cell(n.name, r.Text))
	if err != nil {
		return reply{}, err
	}
	for i, p := range lang.Passages(source) {
		if p.Code == nil {
			break
		} else if i > 0 {
			n.send(reply{Kind: "ran", Line: p.Code.LinesBefore})
		}
		if _, err := own.Try(ctx, p.Code); err != nil {
			return reply{}, err
		}
	}
	return reply{}, nil
}

// exercise judges the answer, if there is one. Then the lesson goes on from the model answer, whatever the verdict.
func (n *notebook) exercise(ctx context.Context, r request) (done reply, err error) {
	own := n.begin(ctx, r.Depth)
	passages := lang.Passages(&lang.Source{Name: "the exercise", Text: r.Text})
	if len(passages) == 0 || !prose.IsExercise(passages[0]) {
		return done, errors.New("an exercise needs a question and a model answer")
	}
	if strings.TrimSpace(r.Answer) != "" {
		var typed *lang.Source
		solved := false
		if typed, err = shallow(console.Cell(n.name, r.Answer)); err == nil {
			solved, err = n.console.Attempt(ctx, passages, typed)
		}
		if solved {
			done.Outcome = "solved"
		}
	}
	defer func(send func(reply)) { n.send = send }(n.send)
	n.send = func(reply) {} // a note would give the answer away
	for _, p := range passages[:1+len(prose.Conditions(passages[1:]))] {
		if _, fault := own.Try(ctx, p.Code); fault != nil {
			return done, cmp.Or(err, fault)
		}
	}
	return done, err
}

// set typesets a cell of prose, or the question and the model answer of an exercise.
func (n *notebook) set(text string) (done reply) {
	for _, p := range lang.Passages(&lang.Source{Text: text}) {
		for _, b := range prose.Read(p.Comment) {
			done.Text += n.Book.Prose(b)
		}
		if prose.IsExercise(p) {
			done.Model = n.Book.Input(p.Code.Text)
		}
	}
	return done
}

// handoutOf runs a script in a session of its own. An error ends the script and stands in the handout, as at the command line.
func handoutOf(ctx context.Context, r request) (done reply, err error) {
	html := handout.HTML{Depth: 1}
	book := map[string]handout.Book{"html": html, "live": handout.Live{HTML: html}, "latex": &handout.LaTeX{}}[r.Format]
	source, err := shallow(lang.Decode(r.Name, []byte(r.Text)))
	if err != nil {
		return done, err
	}
	var text strings.Builder
	streams := display.New(display.Settings{Stdout: &text, Stderr: io.Discard})
	printed := document.NewHandout(book, r.Name, streams)
	err = eval.NewSession(printed, eval.Options{Memory: memory, AbridgeSteps: display.ShownTerms, Sandbox: true}).Run(ctx, source)
	if ctx.Err() != nil {
		return done, err
	} else if err != nil {
		printed.Fault(err)
		done.Outcome = "failed"
	}
	err = cmp.Or(printed.Put(book.End()), streams.Flush())
	done.Model = text.String()
	return done, err
}

// Progress implements eval.Output.
func (n *notebook) Progress(message string) { n.send(reply{Kind: "progress", Text: message}) }

// Deposit implements eval.Depository.
func (n *notebook) Deposit(name, content string) error {
	n.send(reply{Kind: "file", Name: name, Text: content})
	return nil
}
