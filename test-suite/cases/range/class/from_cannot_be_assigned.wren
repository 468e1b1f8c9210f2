//@ rule: range.class.immutable, calls.missing.error
var range = 1..3
range.from = 0 //! runtime error: Range does not implement 'from=(_)'.
