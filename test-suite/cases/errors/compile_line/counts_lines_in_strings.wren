//@ rule: errors.compile-line.token, lexical.lines.counting
// The literal holds two line feeds and an escape that is not one.
var verse = "rain\n
on the
roof"
verse.5 //! compile error
