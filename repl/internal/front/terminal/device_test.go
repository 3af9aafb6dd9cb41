//go:build !js

package terminal

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestCtrlZDoesNotEndTheInputOfAWindowsConsole(t *testing.T) {
	n, err := windowsConsole{strings.NewReader("")}.Read(make([]byte, 1))
	assert.Zero(t, n)
	assert.NoError(t, err)
}
