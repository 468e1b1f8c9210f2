//@ rule: grammar.block.no-statement-in-expression-body
{ var inside = 1 } //! compile error
