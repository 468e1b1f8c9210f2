//@ rule: classes.constructor.form
class Canoe {
  construct new { _paddles = 2 } //! compile error
}
