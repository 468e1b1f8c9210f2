//@ rule: list.index-of.result, list.match.built-in
class Buoy {
  construct new() {}
}
var things = [Buoy.new(), Buoy.new(), [], Buoy]
System.print([things.indexOf(things[1]), things.indexOf(things[2]), things.indexOf(Buoy)]) //> [1, 2, 3]
System.print([things.indexOf(Buoy.new()), things.indexOf([]), things.indexOf("Buoy")]) //> [-1, -1, -1]
