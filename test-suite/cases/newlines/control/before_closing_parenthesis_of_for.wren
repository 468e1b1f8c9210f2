//@ rule: newlines.control.head
for (n in [1] //! compile error
) {}
