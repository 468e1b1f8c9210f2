//@ rule: limits.interpolation.refused
var deep = "%("%("%("%("%("%("%("%("%( //! compile error
  9
)")")")")")")")")"
