//@ rule: errors.line.innermost, functions.arguments.too-few
// The function is never entered.
var add = Fn.new {|a, b|
  return a + b
}
System.print(add.call(1, 2)) //> 3
add.call(1) //! runtime error: Function expects more arguments.
