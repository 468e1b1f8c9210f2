//@ rule: calls.named.result
// Conway's Game of Life on a board whose edges wrap around.
class Board {
  construct new(size, alive) {
    _size = size
    _cells = []
    for (y in 0...size) {
      for (x in 0...size) _cells.add(alive.call(x, y))
    }
  }
  static draw(size, rows) {
    return Board.new(size) {|x, y| y < rows.count && x < rows[y].count && rows[y][x] == "#" }
  }

  [x, y] { _cells[(y + _size) % _size * _size + (x + _size) % _size] }
  population { _cells.count {|cell| cell } }

  neighbours(x, y) {
    var count = 0
    for (dy in -1..1) {
      for (dx in -1..1) {
        if ((dx != 0 || dy != 0) && this[x + dx, y + dy]) count = count + 1
      }
    }
    return count
  }
  next {
    return Board.new(_size) {|x, y|
      var near = neighbours(x, y)
      return near == 3 || near == 2 && this[x, y]
    }
  }
  >>(generations) { generations == 0 ? this : next >> generations - 1 }
  shifted(dx, dy) { Board.new(_size) {|x, y| this[x - dx, y - dy] } }

  period {
    var seen = {}
    var board = this
    while (!seen.containsKey(board.toString)) {
      seen[board.toString] = seen.count
      board = board.next
    }
    return seen.count - seen[board.toString]
  }

  ==(other) { toString == other.toString }
  toString { (0..._size).map {|y| (0..._size).map {|x| this[x, y] ? "#" : "." }.join() }.join("\n") }
}

var glider = Board.draw(6, [".#.", "..#", "###"])
System.print(glider >> 4)
//> ......
//> ..#...
//> ...#..
//> .###..
//> ......
//> ......
System.print(glider >> 8 == glider.shifted(2, 2)) //> true
System.print([glider.period, glider.next.population]) //> [24, 5]
System.print(Board.draw(5, ["###"]).period) //> 2
System.print(Board.draw(4, ["##", "#."]).period) //> 1
