//@ rule: calls.subscript.setter, calls.subscript.arity
class Grid {
  construct new() { _cells = [0, 0, 0, 0] }
  [x, y] { _cells[y * 2 + x] }
  [x, y]=(mark) { _cells[y * 2 + x] = mark }
}
var grid = Grid.new()
grid[1, 0] = "X"
System.print([grid[1, 0], grid[0, 1]]) //> [X, 0]
