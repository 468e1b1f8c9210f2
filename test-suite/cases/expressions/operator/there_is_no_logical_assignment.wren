//@ rule: expressions.operator.closed-set
var cache
cache = cache || []
cache ||= [] //! compile error
