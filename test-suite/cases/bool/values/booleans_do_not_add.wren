//@ rule: bool.values.no-arithmetic
var seen = true
seen + 1 //! runtime error: Bool does not implement '+(_)'.
