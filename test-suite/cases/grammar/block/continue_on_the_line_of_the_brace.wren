//@ rule: grammar.block.no-statement-in-expression-body
for (n in 1..3) { continue } //! compile error
