//go:build !js

package process

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheDefaultBudgetHeedsTheLeastLimit(t *testing.T) {
	assert.EqualValues(t, 600, defaultBudget(1200, 0, 0))
	assert.EqualValues(t, 100, defaultBudget(1200, 300, 0))
	assert.EqualValues(t, 50, defaultBudget(1200, 300, 200))
	assert.EqualValues(t, 600, defaultBudget(1200, 1<<62, 0))
	assert.Zero(t, defaultBudget(0, 0, 0))
}

func TestALargeHeapKeepsLessGarbage(t *testing.T) {
	for live, percent := range map[uint64]int{0: 300, 128 << 20: 300, 384 << 20: 100, 768 << 20: 50, 1 << 40: 33} {
		assert.Equal(t, percent, garbagePercent(live), live)
	}
}
