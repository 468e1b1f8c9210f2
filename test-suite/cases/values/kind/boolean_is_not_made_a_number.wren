//@ rule: values.kind.no-conversion
var score = true + 1 //! runtime error: Bool does not implement '+(_)'.
