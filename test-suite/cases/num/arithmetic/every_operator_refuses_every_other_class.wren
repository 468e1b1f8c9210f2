//@ rule: num.arithmetic.operand-type
// Each line counts how many of the eight operands one operator refuses.
var operands = [null, true, "2", [2], {}, 1..2, Num, Fn.new { 2 }]
var operators = [
  Fn.new {|x| 6 + x }, Fn.new {|x| 6 - x }, Fn.new {|x| 6 * x }, Fn.new {|x| 6 / x }, Fn.new {|x| 6 % x }
]
for (operator in operators) {
  System.print(operands.count {|operand|
    var fiber = Fiber.new { operator.call(operand) }
    fiber.try()
    return fiber.error != null
  })
}
//> 8
//> 8
//> 8
//> 8
//> 8
