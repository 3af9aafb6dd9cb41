package site

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
)

// manualPage is a page under docs, as HTML.
type manualPage struct {
	Name string `json:"name"`
	HTML string `json:"html"`
}

// forDevelopers are the pages that the page's manual leaves out.
var forDevelopers = []string{"architecture", "go", "performance"}

// manual returns the pages as JSON, compressed by gzip.
func manual(module fs.FS) ([]byte, error) {
	markdown := goldmark.New(goldmark.WithExtensions(extension.Table), goldmark.WithParserOptions(parser.WithAutoHeadingID()))
	files, _ := fs.Glob(module, "docs/*.md") // the pattern is valid
	var pages []manualPage
	for _, file := range files {
		name := strings.TrimSuffix(path.Base(file), ".md")
		if slices.Contains(forDevelopers, name) {
			continue
		}
		var html strings.Builder
		text, err := fs.ReadFile(module, file)
		if err = errors.Join(err, markdown.Convert(text, &html)); err != nil {
			return nil, err
		}
		pages = append(pages, manualPage{name, html.String()})
	}
	var compressed bytes.Buffer
	w := gzip.NewWriter(&compressed)
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	err := errors.Join(encoder.Encode(pages), w.Close())
	return compressed.Bytes(), err
}
