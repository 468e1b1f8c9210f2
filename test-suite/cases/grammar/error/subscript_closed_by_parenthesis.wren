//@ rule: grammar.error.brackets
var letter = "abc"[1) //! compile error
