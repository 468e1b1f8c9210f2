//@ rule: grammar.statement.body-is-not-a-declaration
// The variable would have no scope to live in.
while (false) import "./tools" for Wrench //! compile error
