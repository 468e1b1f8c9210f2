//@ rule: grammar.error.brackets
var area = (3 + 4) * 2
var edge = (3 + 4)) * 2 //! compile error
