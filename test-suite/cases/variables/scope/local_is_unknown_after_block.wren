//@ rule: variables.scope.end
{
  var brief = 1
}
System.print(brief) //! compile error
