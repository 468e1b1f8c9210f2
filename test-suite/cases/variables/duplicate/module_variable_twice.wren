//@ rule: variables.duplicate.module
// Nothing runs, so the first line prints nothing.
System.print("starting")
var port = 80
var port = 81 //! compile error
