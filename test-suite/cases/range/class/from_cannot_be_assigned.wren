//@ rule: range.class.immutable
var range = 1..3
range.from = 0 //! runtime error: Range does not implement 'from=(_)'.
