//@ rule: errors.compile.nothing-runs
// The branch can never be taken.
System.print("start")
if (false) {
  1 2 //! compile error
}
