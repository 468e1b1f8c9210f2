//@ rule: variables.scope.end, variables.lookup.undefined
if (false) {
  var reason = "then"
} else {
  System.print(reason) //! compile error
}
