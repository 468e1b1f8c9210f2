//@ rule: errors.compile.nothing-runs
// The first two statements are fine, but never run.
System.print("one")
System.print("two")
System.print(3 *) //! compile error
