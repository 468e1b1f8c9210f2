//@ rule: grammar.block.no-statement-in-expression-body
class Lock {
  level { 3 }
  height { return 3 } //! compile error
}
