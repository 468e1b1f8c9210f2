//@ rule: expressions.order.value-is-held
{
  var total = 1
  var bump = Fn.new { total = total + 100 }
  System.print(total + bump.call()) //> 102
}
