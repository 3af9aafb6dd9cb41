//go:build !js

package project

import (
	"cmp"
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"alg/internal/commandtest"
	"alg/internal/property"
)

// traced draws statements that set the scene, and a call of a function that has steps.
type traced func(t *rapid.T) (setting, call string)

type step struct {
	Rule, Before, After string
	Using               []string
	State               []struct{ Text string }
	Steps               []step
}

// chain checks that the steps, at each depth, start where the last ended. It returns that place, and adds what must hold to the claims.
func chain(t *rapid.T, steps []step, claims *[]string) (last string) {
	for _, s := range steps {
		if s.Before != "" {
			require.Equal(t, cmp.Or(last, s.Before), s.Before, s.Rule)
			require.NotEqual(t, s.Before, s.After, s.Rule)
			require.NotContains(t, s.Using, s.Before+" == "+s.After, s.Rule)
			last, *claims = s.After, append(*claims, "assert ("+s.Before+") == ("+s.After+")")
		}
		for _, identity := range s.Using {
			*claims = append(*claims, "assert "+identity)
		}
		for _, named := range s.State {
			*claims = append(*claims, "state = "+named.Text)
		}
		chain(t, s.Steps, claims)
	}
	return last
}

// TestEveryTraceIsAChain goes through the JSON. Where the result is no formula, as for == or rank, the chain need not end in it.
func TestEveryTraceIsAChain(t *testing.T) {
	for subject, draw := range map[string]traced{
		"straightening": straighteningCall, "cayley": cayleyCall, "long brackets": longBracketCall, "bases": basisCall, "tensors": tensorCall,
		"calculus": calculusCall,
	} {
		t.Run(subject, func(t *testing.T) {
			chains := 0
			property.Check(t, 150, func(t *rapid.T) {
				setting, call := draw(t)
				status, output := commandtest.Run(setting+"\ntrace "+call, "--format", "json")
				require.Zero(t, status, output)
				var result struct {
					Kind, Text string
					Steps      []step
				}
				lines := strings.Split(strings.TrimSpace(output), "\n")
				require.NoError(t, json.Unmarshal([]byte(lines[len(lines)-1]), &result))
				claims := []string{setting}
				if last := chain(t, result.Steps, &claims); last != "" && result.Kind != "truth value" {
					chains++
					require.Equal(t, result.Text, last)
				}
				status, output = commandtest.Run(strings.Join(claims, "\n"))
				require.Zero(t, status, output)
			})
			require.Positive(t, chains)
		})
	}
}
