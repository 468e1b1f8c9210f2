//@ rule: grammar.error.brackets
var stores = {"rice": 2, //! compile error