//@ rule: variables.module.core-redeclared
var Range = 10 //! compile error
