//@ rule: null.value.no-other-methods
var missing
missing.count //! runtime error: Null does not implement 'count'.
