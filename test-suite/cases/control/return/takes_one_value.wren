//@ rule: control.return.value
Fn.new {
  return 1, 2 //! compile error
}
