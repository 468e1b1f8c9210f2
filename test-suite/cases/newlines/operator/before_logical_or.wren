//@ rule: newlines.operator.before-infix
var name = null
name = name
  || "unnamed" //! compile error
