//@ rule: variables.declare.form
var speed 30 //! compile error
