//@ rule: values.kind.no-conversion, calls.missing.error
var score = true + 1 //! runtime error: Bool does not implement '+(_)'.
