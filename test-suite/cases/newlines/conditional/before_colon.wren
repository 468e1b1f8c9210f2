//@ rule: newlines.conditional.before-colon
var light = true ? "green" //! compile error
  : "red"
