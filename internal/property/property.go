// Package property runs the project's property tests from a fixed seed, so that a run can be repeated.
package property

import (
	"flag"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

// shortDivisor is the number by which rapid itself divides the count under -short.
const shortDivisor = 5

// Size returns full, or short under -short.
func Size[T any](full, short T) T {
	if testing.Short() {
		return short
	}
	return full
}

// Check tries the property on so many cases, or under -short on a tenth of them, but at least one. The flags -rapid.seed and
// -rapid.checks override the seed and the count.
func Check(t *testing.T, cases int, property func(*rapid.T)) {
	t.Helper()
	if testing.Short() {
		cases = shortDivisor * max(cases/10, 1)
	}
	for name, value := range map[string]string{"rapid.seed": "20261", "rapid.checks": strconv.Itoa(cases), "rapid.nofailfile": "true"} {
		given := false
		flag.Visit(func(f *flag.Flag) { given = given || f.Name == name })
		if given {
			continue
		}
		// Setting the value directly does not mark the flag as given.
		if err := flag.Lookup(name).Value.Set(value); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// Must returns v, and panics on an error, which fails the test.
func Must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}
