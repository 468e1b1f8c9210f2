//@ rule: newlines.control.head
if ( //! compile error
  false) {}
