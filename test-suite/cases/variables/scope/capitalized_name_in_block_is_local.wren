//@ rule: variables.scope.local, variables.lookup.undefined
if (true) {
  var Total = 1
}
System.print(Total) //! compile error
