//@ rule: expressions.operator.closed-set
var loose = 1 == 1
var strict = 1 === 1 //! compile error
