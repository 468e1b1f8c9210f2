//@ rule: grammar.error.brackets
var stores = ["rice" //! compile error