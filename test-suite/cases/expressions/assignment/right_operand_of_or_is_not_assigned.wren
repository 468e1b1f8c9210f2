//@ rule: expressions.assignment.not-an-operand
var cache
cache || (cache = [])
cache || cache = [] //! compile error
