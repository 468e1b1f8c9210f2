//@ rule: grammar.expression.arguments
class Loom {
  weave(n) { n }
  good(weave) { this.weave(1) }
  bad(weave) { weave(1) } //! compile error
}
