//@ rule: variables.scope.end, variables.lookup.undefined
{
  var brief = 1
}
System.print(brief) //! compile error
