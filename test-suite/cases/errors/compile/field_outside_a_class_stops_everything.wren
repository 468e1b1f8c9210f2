//@ rule: errors.compile.scope, classes.field.outside-instance-method
// The branch is never taken.
System.print("start")
if (false) _weight = 1 //! compile error
