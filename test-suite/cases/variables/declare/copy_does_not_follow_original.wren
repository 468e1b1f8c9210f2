//@ rule: variables.declare.initializer, variables.assign.stores
{
  var source = 5
  var copy = source
  source = 6
  System.print([source, copy]) //> [6, 5]
  copy = 7
  System.print([source, copy]) //> [6, 7]
}
