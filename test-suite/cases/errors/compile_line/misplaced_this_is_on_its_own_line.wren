//@ rule: errors.compile-line.misplaced, classes.this.outside-method
var crew = [
  this, //! compile error
  1]
