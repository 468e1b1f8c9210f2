//@ rule: modules.for.passed-on, variables.module.core
// The module never mentions it.
{
  import "./plain" for Map
  System.print(Map == {}.type) //> true
}
