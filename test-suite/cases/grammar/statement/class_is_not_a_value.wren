//@ rule: grammar.statement.not-an-expression
var kind = class Nameless {} //! compile error
