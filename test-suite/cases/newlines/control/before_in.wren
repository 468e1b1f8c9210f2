//@ rule: newlines.control.head
for (letter //! compile error
  in "ab") {}
