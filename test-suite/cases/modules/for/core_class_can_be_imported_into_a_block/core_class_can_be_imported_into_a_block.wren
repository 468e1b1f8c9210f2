//@ rule: modules.for.any-variable, modules.scope.core
// The module never mentions it.
{
  import "./plain" for Map
  System.print(Map == {}.type) //> true
}
