//@ rule: expressions.operator.closed-set
var name = null || "guest"
var nick = null ?? "guest" //! compile error
