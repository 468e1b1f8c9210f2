//@ rule: num.compare.operand-type
var limit = "10"
System.print(9 < Num.fromString(limit)) //> true
9 < limit //! runtime error: Right operand must be a number.
