//@ rule: errors.compile-line.misplaced, classes.super.outside-method
var mast = super.height( //! compile error
  1)
