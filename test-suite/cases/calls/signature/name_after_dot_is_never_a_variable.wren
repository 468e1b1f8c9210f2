//@ rule: calls.signature.name
{
  var count = "variable"
  System.print([1, 2].count) //> 2
  System.print(count.count) //> 8
}
