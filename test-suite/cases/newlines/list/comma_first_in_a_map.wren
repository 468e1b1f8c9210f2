//@ rule: newlines.list.before-comma
var winds = { "north": 0
  , "south": 180 } //! compile error
