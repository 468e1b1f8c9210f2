//@ rule: grammar.statement.body-is-not-a-declaration
// This holds even with no for clause.
if (true) import "./tools" //! compile error
