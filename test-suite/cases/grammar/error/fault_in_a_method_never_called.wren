//@ rule: grammar.error.refuses-module
class Idle {
  unused() {
    return 1 + * 2 //! compile error
  }
}
