//@ rule: expressions.operator.closed-set, lexical.number.no-other-forms
var down = -1
var up = +1 //! compile error
