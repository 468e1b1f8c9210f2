//@ rule: variables.lookup.undefined
var early = Fn.new { Later }
var lost = Fn.new { Nowhere } //! compile error
var Later = 1
