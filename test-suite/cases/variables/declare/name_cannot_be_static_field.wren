//@ rule: variables.declare.form
var __count //! compile error
