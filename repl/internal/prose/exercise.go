package prose

import (
	"slices"
	"strings"

	"alg/lang"
)

var (
	answer    = lazy(`^\s*answer\s*=[^=]`)
	condition = lazy(`(?s)^\s*assert\b.*\banswer\b`)
)

func startsExercise(line string) bool {
	return strings.HasPrefix(line, "# Exercise") || strings.HasPrefix(line, "# **Exercise")
}

// IsExercise reports whether a passage sets an exercise, and its code is the model answer.
func IsExercise(p lang.Passage) bool {
	return p.Code != nil && (strings.Contains(p.Comment, "# Exercise") || strings.Contains(p.Comment, "# **Exercise")) && answer().MatchString(p.Code.Text)
}

// IsCondition reports whether a passage after an exercise makes a further demand on the answer.
func IsCondition(p lang.Passage) bool {
	return p.Code != nil && p.Comment == "" && condition().MatchString(p.Code.Text)
}

// Conditions returns those of the passages after an exercise that are its conditions.
func Conditions(after []lang.Passage) []lang.Passage {
	if n := slices.IndexFunc(after, func(p lang.Passage) bool { return !IsCondition(p) }); n >= 0 {
		return after[:n]
	}
	return after
}

// Demand returns the comment at the end of a condition, which tells the student what is missing.
func Demand(code string) string {
	for class, piece := range lang.Highlight(code) {
		if class == lang.ClassComment {
			return strings.TrimSpace(strings.TrimLeft(piece, "#"))
		}
	}
	return "it fails `" + strings.TrimSpace(code) + "`."
}
