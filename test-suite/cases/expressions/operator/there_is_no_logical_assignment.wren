//@ rule: expressions.operator.closed-set
var cache = null
cache = cache || []
cache ||= [] //! compile error
