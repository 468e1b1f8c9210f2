//@ rule: grammar.expression.assignment-target
class Moth {
  become(other) {
    this.form = other
    this = other //! compile error
  }
}
