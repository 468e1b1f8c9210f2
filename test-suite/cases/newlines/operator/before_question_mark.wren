//@ rule: newlines.operator.before-infix
var side = 1 < 2
  ? "port" : "starboard" //! compile error
