//@ rule: grammar.block.no-statement-in-expression-body
{ var lone = 1 } //! compile error
