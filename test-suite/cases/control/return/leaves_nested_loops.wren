//@ rule: control.return.unwinds
var locate = Fn.new {|grid, wanted|
  for (row in 0...grid.count) {
    var column = 0
    while (column < grid[row].count) {
      if (grid[row][column] == wanted) return [row, column]
      column = column + 1
    }
  }
  return "absent"
}
System.print(locate.call([[1, 2], [3, 4]], 3)) //> [1, 0]
System.print(locate.call([[1]], 3)) //> absent
