//go:build !js

package project

import "pgregory.net/rapid"

func basisCall(*rapid.T) (setting, call string) { return "", "straighten([146][235])" }
