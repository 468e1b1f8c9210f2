//@ rule: variables.scope.end, variables.lookup.undefined
while (more) { //! compile error
  var more = false
}
