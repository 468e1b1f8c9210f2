//@ rule: control.continue.outside-loop
Fn.new {
  while (false) {}
  continue //! compile error
}
