//@ rule: num.arithmetic.operand-type, errors.line.innermost
var add = Fn.new {|a, b|
  return a + b //! runtime error: Right operand must be a number.
}
var sum = 0
for (i in 1..20000) sum = add.call(sum, 1)
System.print(sum) //> 20000
add.call(sum, null)
