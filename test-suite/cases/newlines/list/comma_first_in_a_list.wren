//@ rule: newlines.list.before-comma
var winds = [ "north"
  , "south" ] //! compile error
