//@ rule: range.class.immutable, calls.missing.error
var range = 1...3
System.print(range.to) //> 3
range.to = 9 //! runtime error: Range does not implement 'to=(_)'.
