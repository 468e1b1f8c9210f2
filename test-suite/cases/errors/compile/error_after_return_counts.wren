//@ rule: errors.compile.unreached-code
// Compilation does not stop where execution would.
System.print("start")
return
while () {} //! compile error
