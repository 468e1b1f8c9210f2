//@ rule: expressions.order.value-is-held
// An implementation that reads locals in place must copy the left operand first.
{
  var n = 1
  System.print(n + (n = 10)) //> 11
  System.print((n = 2) * n) //> 4
}
