//@ rule: classes.field.outside-instance-method
class Jug {
  static filler {
    return Fn.new { _level = 1 } //! compile error
  }
}
