//@ rule: expressions.conditional.all-parts-required
var good = [true ? 1 : 2]
var bad = [true ? 1 :] //! compile error
