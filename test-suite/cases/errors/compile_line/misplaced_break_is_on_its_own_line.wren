//@ rule: errors.compile-line.misplaced, control.break.outside-loop
Fn.new {
  var wind = 1
  break //! compile error

}
