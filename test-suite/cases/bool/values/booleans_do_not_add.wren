//@ rule: object.root.only-listed
var seen = true
seen + 1 //! runtime error: Bool does not implement '+(_)'.
