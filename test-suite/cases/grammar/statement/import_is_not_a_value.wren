//@ rule: grammar.statement.not-an-expression
var module = import "./chandler" //! compile error
