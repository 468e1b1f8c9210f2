//@ rule: num.arithmetic.operand-type
var tolls = {"bridge": 3}
System.print(10 - tolls["bridge"]) //> 7
10 - tolls["tunnel"] //! runtime error: Right operand must be a number.
