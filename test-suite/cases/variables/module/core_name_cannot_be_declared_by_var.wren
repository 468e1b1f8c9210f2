//@ rule: variables.module.core
var Range = 10 //! compile error
