//go:build !js

package command

import (
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestVersionTellsTheCommit(t *testing.T) {
	commit := debug.BuildSetting{Key: "vcs.revision", Value: "0123456789abcdef"}
	for want, info := range map[string]debug.BuildInfo{
		"v1.2.0 (commit 0123456789ab)": {Main: debug.Module{Version: "v1.2.0"}, Settings: []debug.BuildSetting{commit}},
		"development version":          {Main: debug.Module{Version: "(devel)"}},
		"development version (commit 0123456789ab, with changes)": {
			Main: debug.Module{Version: "v0.0.0-20260101000000-0123456789ab+dirty"}, Settings: []debug.BuildSetting{commit, {Key: "vcs.modified", Value: "true"}},
		},
	} {
		assert.Equal(t, want, version("", &info, true))
	}
}

func TestTheDateIsThatOfTheCommit(t *testing.T) {
	assert.Equal(t, "2027-03-04", date(&debug.BuildInfo{Settings: []debug.BuildSetting{{Key: "vcs.time", Value: "2027-03-04T05:06:07Z"}}}, true))
}
