//@ rule: expressions.assignment.value, expressions.associativity.assignment
var x = 1
{
  var y = 2
  var z = x = y = []
  z.add("shared")
  System.print([x, y, z]) //> [[shared], [shared], [shared]]
}
