//@ rule: map.key.types
// Overriding == does not make a value type.
class Point {
  construct new() {}
  ==(other) { other is Point }
}
var map = {Point: "class"}
System.print(map[Point.new().type]) //> class
map[Point.new()] = "instance" //! runtime error: Key must be a value type.
