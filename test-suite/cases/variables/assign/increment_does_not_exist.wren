//@ rule: variables.assign.target
var sum = 0
System.print(sum++) //! compile error
