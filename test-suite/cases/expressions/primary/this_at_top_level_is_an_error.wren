//@ rule: classes.this.outside-method
class Here {
  static me { this }
}
var me = this //! compile error
