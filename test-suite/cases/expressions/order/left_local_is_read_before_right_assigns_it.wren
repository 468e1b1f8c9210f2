//@ rule: expressions.order.value-is-held
// An implementation that keeps locals in registers must copy the left operand.
{
  var n = 5
  System.print(n - (n = 2)) //> 3
  System.print(n * (n = 7) + n) //> 21
}
