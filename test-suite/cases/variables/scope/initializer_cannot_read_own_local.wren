//@ rule: variables.scope.own-initializer
{
  var echo = echo //! compile error
}
