//@ rule: expressions.is.requires-class
class Pebble {
  construct new() {}
}
var pebble = Pebble.new()
System.print(pebble is pebble.type) //> true
System.print(pebble is pebble) //! runtime error: Right operand must be a class.
