//@ rule: lexical.lines.counting, newlines.brackets.before-closing
var note = "a
%(
  1 + 1
)
b"
note = * //! compile error
