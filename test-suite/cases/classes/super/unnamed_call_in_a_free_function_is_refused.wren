//@ rule: classes.super.syntax
var up = Fn.new {
  super(1) //! compile error
}
