//@ rule: classes.field.outside-instance-method
var peek = Fn.new {
  return _level //! compile error
}
