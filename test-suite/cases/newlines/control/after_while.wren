//@ rule: newlines.control.head
while //! compile error
  (false) {}
