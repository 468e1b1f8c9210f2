//@ rule: grammar.expression.assignment-target
class Actor {
  become(other) {
    this = other //! compile error
  }
}
