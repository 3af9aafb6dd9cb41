//go:build !js

package command

import (
	"cmp"
	"runtime/debug"
	"strings"
)

// version names the release and the commit from which the program was built, as far as the build has recorded them.
func version(release string, info *debug.BuildInfo, recorded bool) string {
	name, commit, modified := release, "", ""
	for i := 0; recorded && i < len(info.Settings); i++ {
		switch s := info.Settings[i]; {
		case s.Key == "vcs.revision":
			commit = s.Value[:min(len(s.Value), 12)]
		case s.Key == "vcs.modified" && s.Value == "true":
			modified = ", with changes"
		}
	}
	if name == "" && recorded && info.Main.Version != "(devel)" && (commit == "" || !strings.Contains(info.Main.Version, commit)) {
		name = info.Main.Version
	}
	if name = cmp.Or(name, "development version"); commit == "" {
		return name
	}
	return name + " (commit " + commit + modified + ")"
}

// revised is the date of the manual page in a build that has recorded no commit.
const revised = "2026-12-24"

// date returns the day of the commit from which the program was built.
func date(info *debug.BuildInfo, recorded bool) string {
	for i := 0; recorded && i < len(info.Settings); i++ {
		if s := info.Settings[i]; s.Key == "vcs.time" {
			day, _, _ := strings.Cut(s.Value, "T")
			return day
		}
	}
	return revised
}
