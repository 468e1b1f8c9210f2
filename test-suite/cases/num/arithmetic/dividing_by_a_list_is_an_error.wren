//@ rule: num.arithmetic.operand-type
var crew = ["Ada", "Bo"]
System.print(9 / crew.count) //> 4.5
9 / crew //! runtime error: Right operand must be a number.
