//@ rule: newlines.list.not-a-separator
var tides = {
  "high": 6
  "low": 12 //! compile error
}
