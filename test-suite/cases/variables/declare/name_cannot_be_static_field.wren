//@ rule: grammar.statement.variable
var __count //! compile error
