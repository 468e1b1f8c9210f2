//@ rule: errors.compile.unreached-code
// The branch can never be taken.
System.print("start")
if (false) {
  1 2 //! compile error
}
