//@ rule: newlines.control.head
while (1 > 2 //! compile error
) {}
