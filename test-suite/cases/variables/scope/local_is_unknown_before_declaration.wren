//@ rule: variables.scope.start
{
  System.print(early) //! compile error
  var early = 1
}
