//@ rule: variables.forward.lower-case, variables.forward.lower-case-line
System.print(amount)
var amount = 1 //! compile error
