//@ rule: grammar.expression.assignment-target
var cache
cache || (cache = [])
cache || cache = [] //! compile error
