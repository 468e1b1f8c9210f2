//@ rule: classes.super.initializer-needs-arguments
class Top {
  construct new() {
    Fn.new { super } //! compile error
  }
}
