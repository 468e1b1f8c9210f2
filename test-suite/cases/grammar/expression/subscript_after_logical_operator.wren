//@ rule: grammar.expression.assignment-target
var seen = [false]
null || (seen[0] = true)
null || seen[0] = true //! compile error
