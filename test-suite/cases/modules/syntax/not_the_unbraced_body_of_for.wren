//@ rule: grammar.statement.body-is-not-a-declaration
// A loop body must be a statement or a block.
for (n in 1..2) import "./tools" //! compile error
