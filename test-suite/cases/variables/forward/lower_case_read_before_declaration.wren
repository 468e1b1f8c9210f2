//@ rule: variables.forward.lower-case
System.print(amount)
var amount = 1 //! compile error
