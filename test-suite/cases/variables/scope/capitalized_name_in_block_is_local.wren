//@ rule: variables.scope.local
if (true) {
  var Total = 1
}
System.print(Total) //! compile error
