//@ rule: grammar.statement.body-is-not-a-declaration
while (false) import "./pantry" //! compile error
