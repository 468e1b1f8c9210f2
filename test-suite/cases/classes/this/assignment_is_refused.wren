//@ rule: classes.this.not-assignable
class Actor {
  become(other) {
    this = other //! compile error
  }
}
