//@ rule: variables.shadow.inner
{
  var n = 100
  System.print([1, 2].map {|n| n + 1 }.toList) //> [2, 3]
  System.print(n) //> 100
}
