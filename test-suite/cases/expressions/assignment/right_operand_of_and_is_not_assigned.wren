//@ rule: grammar.expression.assignment-target
var dirty = true
dirty && (dirty = false)
dirty && dirty = false //! compile error
