//@ rule: expressions.assignment.not-an-operand
var dirty = true
dirty && (dirty = false)
dirty && dirty = false //! compile error
