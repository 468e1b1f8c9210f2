//@ rule: newlines.control.before-body
if (true) //! compile error
  System.print("late")
