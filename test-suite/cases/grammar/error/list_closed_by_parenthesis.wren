//@ rule: grammar.error.brackets
var pair = [1, 2) //! compile error
