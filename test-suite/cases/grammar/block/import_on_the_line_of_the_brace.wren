//@ rule: grammar.block.no-statement-in-expression-body
if (true) { import "./chandler" } //! compile error
