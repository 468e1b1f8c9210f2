//@ rule: errors.compile-line.token
// The string starts a line earlier.
var note = "first line
second %(1 + *) line" //! compile error
