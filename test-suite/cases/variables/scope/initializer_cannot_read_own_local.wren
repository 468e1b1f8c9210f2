//@ rule: variables.scope.own-initializer, variables.lookup.undefined
{
  var echo = echo //! compile error
}
