//@ rule: classes.field.in-function
class Vane {
  construct new() { _wind = "north" }
  turn() { _wind = "east" }
  watcher { Fn.new { _wind } }
}
var vane = Vane.new()
var watch = vane.watcher
vane.turn()
System.print(watch.call()) //> east
