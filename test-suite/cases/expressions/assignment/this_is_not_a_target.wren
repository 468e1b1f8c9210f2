//@ rule: expressions.assignment.invalid-target
class Moth {
  become(other) {
    this.form = other
    this = other //! compile error
  }
}
