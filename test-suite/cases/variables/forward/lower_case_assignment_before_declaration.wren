//@ rule: variables.forward.lower-case, variables.forward.lower-case-line
zone = 1
var zone //! compile error
