//@ rule: grammar.expression.list
var holes = [1,, 2] //! compile error
