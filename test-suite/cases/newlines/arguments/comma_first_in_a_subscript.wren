//@ rule: newlines.arguments.before-comma
var grid = null
grid[1
  , 2] //! compile error
