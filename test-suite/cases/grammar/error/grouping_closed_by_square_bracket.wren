//@ rule: grammar.error.brackets
var sum = (1 + 2] //! compile error
