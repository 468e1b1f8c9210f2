//@ rule: grammar.statement.not-an-expression
// A module is not a value.
var tools = import "./tools" //! compile error
