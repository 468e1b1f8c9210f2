//@ rule: newlines.control.head
while ( //! compile error
  true) break
