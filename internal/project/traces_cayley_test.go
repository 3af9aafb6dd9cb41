//go:build !js

package project

import "pgregory.net/rapid"

func cayleyCall(*rapid.T) (setting, call string) { return "use plane", "straighten([146][235])" }
