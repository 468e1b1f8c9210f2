//@ rule: variables.declare.form
var whilst = 1
var while = 2 //! compile error
