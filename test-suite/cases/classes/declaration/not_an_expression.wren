//@ rule: grammar.statement.not-an-expression
// There are no class expressions.
var made = class Extra {} //! compile error
