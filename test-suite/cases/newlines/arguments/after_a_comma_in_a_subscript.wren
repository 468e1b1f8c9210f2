//@ rule: newlines.arguments.skipped
class Grid {
  static [x, y] { x * 10 + y }
}
System.print(Grid[4,
  2]) //> 42
