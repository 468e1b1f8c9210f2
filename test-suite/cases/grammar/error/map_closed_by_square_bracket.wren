//@ rule: grammar.error.brackets
var ages = {"oak": 300] //! compile error
