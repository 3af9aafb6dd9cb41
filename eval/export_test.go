package eval

// Subjects is for the tests of the table.
var Subjects = subjects

// KeepLinks sets the length from which the terms of a sum are deferred.
func (s *Session) KeepLinks(n int) { s.inner.KeptLinks = n }
