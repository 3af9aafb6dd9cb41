package solving_test

import (
	"testing"

	"alg/eval/internal/evaltest"
)

func TestTranscripts(t *testing.T) { evaltest.Transcripts(t) }
