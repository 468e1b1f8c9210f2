//@ rule: classes.constructor.creates-instance
class Pebble {
  construct new() {}
}
var first = Pebble.new()
System.print(first.type) //> Pebble
System.print(first == Pebble.new()) //> false
