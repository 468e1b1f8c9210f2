//@ rule: string.concat.operand-type
var berth = 14
System.print("berth " + berth.toString) //> berth 14
"berth " + berth //! runtime error: Right operand must be a string.
