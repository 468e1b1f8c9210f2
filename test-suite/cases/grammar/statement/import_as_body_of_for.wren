//@ rule: grammar.statement.body-is-not-a-declaration
for (n in []) import "./chandler" //! compile error
