//@ rule: variables.declare.default-null
{
  var before = 1
  var blank
  var after = 2
  System.print([before, blank, after]) //> [1, null, 2]
}
