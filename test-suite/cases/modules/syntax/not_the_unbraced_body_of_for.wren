//@ rule: modules.syntax.position
// A loop body must be a statement or a block.
for (n in 1..2) import "./tools" //! compile error
