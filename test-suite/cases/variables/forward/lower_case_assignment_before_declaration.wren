//@ rule: variables.forward.lower-case
zone = 1
var zone //! compile error
