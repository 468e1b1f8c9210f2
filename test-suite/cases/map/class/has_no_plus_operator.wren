//@ rule: object.root.only-listed
var merged = {"a": 1} + {"b": 2} //! runtime error: Map does not implement '+(_)'.
