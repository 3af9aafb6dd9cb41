//go:build !js

package kernel

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"alg/lang"
	"alg/repl/internal/console"
)

// around parts the code at the cursor.
func (q query) around() (before, after string) {
	code := []rune(q.Code)
	at := min(max(q.Cursor, 0), len(code))
	return string(code[:at]), string(code[at:])
}

func (k *kernel) complete(q query) completeReply {
	before, _ := q.around()
	word, choices := k.console.Complete(before)
	if strings.HasSuffix(strings.TrimSuffix(before, word), `\`) && len(choices) > 0 && lang.Signs()[choices[0]] != 0 {
		if len(choices) == 1 || choices[0] == word {
			choices = []string{console.WithSign(`\` + choices[0])}
		} else {
			for i := range choices {
				choices[i] = `\` + choices[i]
			}
		}
		word = `\` + word
	}
	end := utf8.RuneCountInString(before)
	return completeReply{outcome: fine, Matches: append([]string{}, choices...), Start: end - utf8.RuneCountInString(word), End: end}
}

func isWordCharacter(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }

func lastWord(text string) string { return text[len(strings.TrimRightFunc(text, isWordCharacter)):] }

// inspect gives the help on the word at the cursor, or else on the innermost call around it that has any.
func (k *kernel) inspect(ctx context.Context, q query) inspectReply {
	before, after := q.around()
	words := []string{lastWord(before) + after[:len(after)-len(strings.TrimLeftFunc(after, isWordCharacter))]}
	for i, closed := len(before)-1, 0; i >= 0; i-- {
		switch {
		case before[i] == ')':
			closed++
		case before[i] == '(' && closed > 0:
			closed--
		case before[i] == '(':
			words = append(words, lastWord(before[:i]))
		}
	}
	session := k.console.Session()
	for _, word := range words {
		if word = strings.TrimLeftFunc(word, unicode.IsDigit); word == "" || !slices.Contains(session.Completions("help(", word), word) {
			continue
		}
		if data, err := k.peek(ctx, "help("+lang.Quote(word)+")"); err == nil {
			return inspectReply{fine, shown{Data: data}, true}
		}
	}
	return inspectReply{fine, shown{Data: bundle{}}, false}
}

// peek returns what the code shows last, and takes back all that it does.
func (k *kernel) peek(ctx context.Context, code string) (bundle, error) {
	k.screen.begin(request{}, true)
	trial, err := k.console.Session().Pose(ctx, nil)
	if err != nil {
		return nil, err
	}
	defer trial.Close()
	_, err = trial.Try(ctx, &lang.Source{Name: "<expression>", Text: code})
	return k.screen.last, err
}

func isComplete(ctx context.Context, code string) isCompleteReply {
	source, err := lang.Decode("", []byte(code))
	if err != nil {
		return isCompleteReply{Status: "invalid"}
	} else if lang.Incomplete(source.Text) {
		return isCompleteReply{"incomplete", new("  ")}
	}
	for parser := lang.NewParser(source); err == nil; {
		_, err = parser.Next(ctx)
	}
	if errors.Is(err, io.EOF) {
		return isCompleteReply{Status: "complete"}
	}
	return isCompleteReply{Status: "invalid"}
}
