//@ rule: classes.static-field.outside-class
class Census {
  static count { __count }
}
Fn.new { __count = 1 } //! compile error
