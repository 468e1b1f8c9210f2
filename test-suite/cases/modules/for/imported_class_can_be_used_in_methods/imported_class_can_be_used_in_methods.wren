//@ rule: modules.for.binds
// A top-level import makes a module variable.
import "./point" for Point
class Grid {
  static origin { Point.new(0, 0) }
}
System.print(Grid.origin) //> (0, 0)
