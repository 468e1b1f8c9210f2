//@ rule: variables.declare.default-null
// The second variable must not see what the first left behind.
{
  var old = "stale"
}
{
  var young
  System.print(young) //> null
}
