//@ rule: lexical.lines.counting, calls.missing.error
// Two real line feeds and two escaped ones come before the error.
var text = "a\n\nb
c %(1 + 1)
d"
text.shout //! runtime error: String does not implement 'shout'.
