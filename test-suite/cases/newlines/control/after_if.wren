//@ rule: newlines.control.head
if //! compile error
  (true) {}
