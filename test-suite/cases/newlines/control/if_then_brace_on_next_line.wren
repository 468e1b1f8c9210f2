//@ rule: newlines.control.before-body
if (1 < 2) //! compile error
{
  System.print("late")
}
