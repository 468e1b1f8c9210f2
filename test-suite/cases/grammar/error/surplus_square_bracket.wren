//@ rule: grammar.error.brackets
var rows = [[1]]] //! compile error
