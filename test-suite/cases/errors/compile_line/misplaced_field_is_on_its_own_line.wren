//@ rule: errors.compile-line.misplaced, classes.field.outside-instance-method
var crew = [
  _cook, //! compile error
  1]
