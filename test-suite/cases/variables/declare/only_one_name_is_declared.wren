//@ rule: variables.declare.form
var width = 1, height = 2 //! compile error
