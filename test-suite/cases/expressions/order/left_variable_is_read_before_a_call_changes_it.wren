//@ rule: expressions.order.value-is-held
{
  var stock = 10
  var sell = Fn.new { stock = stock - 4 }
  stock = stock + sell.call()
  System.print(stock) //> 16
}
