//@ rule: expressions.conditional.all-parts-required
var good = true ? "yes" : "no"
var bad = true ? "yes" "no" //! compile error
