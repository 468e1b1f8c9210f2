//@ rule: grammar.expression.assignment-target
var cached
cached || cached = 1 //! compile error
