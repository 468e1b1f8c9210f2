//@ rule: grammar.block.no-statement-in-expression-body
while (true) { break } //! compile error
