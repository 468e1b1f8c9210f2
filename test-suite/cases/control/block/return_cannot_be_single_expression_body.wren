//@ rule: grammar.block.no-statement-in-expression-body
class Box {
  size { return 1 } //! compile error
}
