//@ rule: calls.named.result
// A six-by-six sudoku, with boxes of two rows and three columns. Used digits are bits in a mask.
class Sudoku {
  construct new(rows) {
    _cells = [0] * 36
    _used = [0] * 18
    var at = 0
    for (char in rows.join()) {
      var digit = Num.fromString(char)
      if (digit && !options(at).contains(digit)) Fiber.abort("clash in row %((at / 6).floor + 1)")
      if (digit) toggle(at, digit)
      at = at + 1
    }
  }

  groups(at) { [(at / 6).floor, 6 + at % 6, 12 + (at / 12).floor * 2 + (at % 6 / 3).floor] }
  options(at) {
    var taken = groups(at).reduce(0) {|mask, group| mask | _used[group] }
    return (1..6).where {|digit| taken & 1 << digit == 0 }.toList
  }
  toggle(at, digit) {
    _cells[at] = _cells[at] ^ digit
    for (group in groups(at)) _used[group] = _used[group] ^ 1 << digit
  }

  tightest {
    var best = null
    var fewest = 7
    for (at in (0...36).where {|at| _cells[at] == 0 }) {
      var count = options(at).count
      if (count < 2) return at
      if (count < fewest) {
        best = at
        fewest = count
      }
    }
    return best
  }

  solve(found) {
    var at = tightest
    if (!at) return found.call(this)
    for (digit in options(at)) {
      toggle(at, digit)
      solve(found)
      toggle(at, digit)
    }
  }
  solutions {
    var all = []
    solve {|grid| all.add(grid.toString) }
    return all
  }
  toString { (0..5).map {|row| _cells[row * 6...row * 6 + 6].join() }.join(" ") }
}

var puzzle = Sudoku.new(["1.3.5.", ".56..3", "2..56.", ".6.2.1", "3.2..5", ".45.1."])
System.print(puzzle.solutions) //> [123456 456123 231564 564231 312645 645312]
System.print(puzzle) //> 103050 056003 200560 060201 302005 045010

// The two emptied columns of the first two rows can be filled either way round.
Sudoku.new([".23.56", ".56.23", "231564", "564231", "312645", "645312"]).solve {|grid| System.print(grid) }
//> 123456 456123 231564 564231 312645 645312
//> 423156 156423 231564 564231 312645 645312

System.print(Sudoku.new(["12345.", "......", ".....6", "......", "......", "......"]).solutions) //> []
System.print(Fiber.new { Sudoku.new(["1.....", "..1..."]) }.try()) //> clash in row 2
