//@ rule: object.root.only-listed
var missing
missing.count //! runtime error: Null does not implement 'count'.
