//@ rule: grammar.block.no-statement-in-expression-body
class Figure {
  area { return 12 } //! compile error
}
