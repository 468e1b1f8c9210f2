//@ rule: num.arithmetic.operand-type
{
  var total = 10
  Fiber.new { total = total * null }.try()
  var extra = 5
  System.print([total, extra, total + extra]) //> [10, 5, 15]
}
