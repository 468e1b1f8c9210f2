//@ rule: variables.scope.end
while (more) { //! compile error
  var more = false
}
