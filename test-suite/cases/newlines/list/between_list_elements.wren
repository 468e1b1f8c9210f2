//@ rule: newlines.list.not-a-separator
var tides = [
  "high"
  "low" //! compile error
]
