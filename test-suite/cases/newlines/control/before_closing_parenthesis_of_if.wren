//@ rule: newlines.control.head
if (null //! compile error
) {}
