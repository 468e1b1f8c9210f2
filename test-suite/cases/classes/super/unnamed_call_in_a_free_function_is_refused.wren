//@ rule: classes.super.outside-method
var up = Fn.new {
  super(1) //! compile error
}
