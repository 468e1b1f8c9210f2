//@ rule: num.bitwise.operand-type
var count = Fn.new { 2 }
System.print(20 >> count.call()) //> 5
20 >> count //! runtime error: Right operand must be a number.
