package eval

// Subjects is for the tests of the table.
var Subjects = subjects
