//@ rule: grammar.block.expression-body
class Both {
  ends { "bow", "stern" } //! compile error
}
