//@ rule: variables.scope.own-initializer, variables.lookup.undefined
// Capitalizing the name does not help a local.
{
  var Again = Fn.new { Again.call() } //! compile error
}
