//@ rule: newlines.control.after-else
if (false) {} else //! compile error
  System.print("late")
