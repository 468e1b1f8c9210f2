//@ rule: variables.scope.end
if (false) {
  var reason = "then"
} else {
  System.print(reason) //! compile error
}
