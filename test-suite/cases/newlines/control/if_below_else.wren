//@ rule: newlines.control.after-else
if (false) 1 else //! compile error
if (true) 2
