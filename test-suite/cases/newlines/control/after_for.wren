//@ rule: newlines.control.head
for //! compile error
  (n in []) {}
