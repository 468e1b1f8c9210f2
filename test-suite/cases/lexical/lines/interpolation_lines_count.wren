//@ rule: lexical.lines.counting
var note = "a
%(
  1 + 1
)
b"
note = * //! compile error
