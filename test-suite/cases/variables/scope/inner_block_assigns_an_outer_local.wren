//@ rule: variables.scope.nested
{
  var depth = 1
  {
    {
      depth = depth + 1
    }
  }
  System.print(depth) //> 2
}
