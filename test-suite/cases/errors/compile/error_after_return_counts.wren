//@ rule: errors.compile.nothing-runs
// Compilation does not stop where execution would.
System.print("start")
return
while () {} //! compile error
