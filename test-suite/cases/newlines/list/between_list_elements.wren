//@ rule: newlines.list.not-a-separator, newlines.brackets.before-closing
var tides = [
  "high"
  "low" //! compile error
]
