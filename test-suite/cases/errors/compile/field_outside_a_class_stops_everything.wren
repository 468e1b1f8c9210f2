//@ rule: errors.compile.scope
// The branch is never taken.
System.print("start")
if (false) _weight = 1 //! compile error
