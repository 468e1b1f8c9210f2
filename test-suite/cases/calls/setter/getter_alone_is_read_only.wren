//@ rule: calls.setter.call, values.kind.immutable, calls.missing.error
var span = 1..5
System.print(span.to) //> 5
span.to = 9 //! runtime error: Range does not implement 'to=(_)'.
