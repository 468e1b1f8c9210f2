//@ rule: expressions.conditional.all-parts-required
var good = null || "default"
var bad = null ?: "default" //! compile error
