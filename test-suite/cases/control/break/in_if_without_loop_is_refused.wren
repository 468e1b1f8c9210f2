//@ rule: control.break.outside-loop
if (false) {
  break //! compile error
}
