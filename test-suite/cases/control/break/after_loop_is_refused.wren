//@ rule: control.break.outside-loop
{
  for (n in 1..2) while (false) {}
  break //! compile error
}
