//@ rule: variables.shadow.inner
{
  var n = 100
  for (n in [1, 2]) System.print(n + 1)
  //> 2
  //> 3
  System.print(n) //> 100
}
