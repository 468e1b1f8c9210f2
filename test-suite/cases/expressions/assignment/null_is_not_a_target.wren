//@ rule: expressions.assignment.invalid-target
var nothing = null
null = nothing //! compile error
