//@ rule: variables.scope.start, variables.lookup.undefined
{
  System.print(early) //! compile error
  var early = 1
}
