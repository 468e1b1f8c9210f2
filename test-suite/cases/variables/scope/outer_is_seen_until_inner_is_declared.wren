//@ rule: variables.scope.start
{
  var tone = "outer"
  {
    System.print(tone) //> outer
    tone = "changed"
    var tone = "inner"
    System.print(tone) //> inner
  }
  System.print(tone) //> changed
}
