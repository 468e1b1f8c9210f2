//@ rule: variables.declare.form
var = 3 //! compile error
