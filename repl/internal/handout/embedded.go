package handout

import (
	"regexp"
	"strings"
)

// Embedded returns a piece of a handout for another program's page, such as a notebook. It brings along the rules of the style sheet
// that it needs, confined to itself, and takes its colours from Jupyter's theme if there is one.
func Embedded(markup string) string {
	rules := ".alg { --faint: var(--jp-content-font-color2, #666); --panel: var(--jp-layout-color2, #f2f3f6); --rule: var(--jp-border-color1, #c6cad3);" +
		" --blue: #2f7bd9; --green: #2a8a4a; --purple: #b748ad; --red: #d6353b; line-height: 1.6; }\n"
	present := map[string]bool{}
	for _, found := range regexp.MustCompile(`<(\w+)|class="([^"]*)"`).FindAllStringSubmatch(markup, -1) {
		present[found[1]] = true
		for class := range strings.FieldsSeq(found[2]) {
			present["."+class] = true
		}
	}
	name := regexp.MustCompile(`\.?[\w-]+`)
	for _, rule := range regexp.MustCompile(`(?m)^([.a-z][^{\n]*) (\{.*\})$`).FindAllStringSubmatch(style, -1) {
		for selector := range strings.SplitSeq(rule[1], ", ") {
			used := true
			for _, part := range name.FindAllString(selector, -1) {
				used = used && present[part]
			}
			if used {
				rules += ".alg " + selector + " " + rule[2] + "\n"
			}
		}
	}
	return "<style>\n" + rules + `</style><div class="alg tex2jax_ignore mathjax_ignore">` + markup + "</div>"
}
