//@ rule: dropped.constructor.bare-new
class Sled {
  construct new() { System.print("constructor") }
  new { System.print("getter") }
}
var sled = Sled.new() //> constructor
sled.new //> getter
