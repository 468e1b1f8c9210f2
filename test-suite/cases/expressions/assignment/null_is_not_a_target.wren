//@ rule: grammar.expression.assignment-target
var nothing = null
null = nothing //! compile error
