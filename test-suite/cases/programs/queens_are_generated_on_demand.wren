//@ rule: calls.named.result, string.repeat.zero
// A backtracking search runs in a fiber, and is advanced only as far as its consumer asks.
class Generator is Sequence {
  construct new(body) { _body = body }
  iterate(state) {
    if (!state) state = {"fiber": Fiber.new(_body)}
    state["value"] = state["fiber"].call()
    return !state["fiber"].isDone && state
  }
  iteratorValue(state) { state["value"] }
  first {
    for (value in this) return value
  }
}

class Queens {
  construct new(size) {
    _size = size
    _placements = 0
  }
  placements { _placements }
  solutions { Generator.new { place([], 0, 0, 0) } }

  place(rows, columns, rising, falling) {
    if (rows.count == _size) return Fiber.yield(rows)
    var free = ~(columns | rising | falling) & (1 << _size) - 1
    for (column in 0..._size) {
      var bit = 1 << column
      if (free & bit != 0) {
        _placements = _placements + 1
        place(rows + [column], columns | bit, (rising | bit) << 1, (falling | bit) >> 1)
      }
    }
  }

  static draw(rows) {
    for (column in rows) System.print("." * column + "Q" + "." * (rows.count - column - 1))
  }
  static mirror(rows) { rows.map {|column| rows.count - 1 - column }.join() }
}

System.print((1..6).map {|size| Queens.new(size).solutions.count }.toList) //> [1, 0, 0, 2, 10, 4]
System.print(Queens.new(3).solutions.first) //> null

var six = Queens.new(6).solutions
Queens.draw(six.first)
//> .Q....
//> ...Q..
//> .....Q
//> Q.....
//> ..Q...
//> ....Q.

// The inner search starts afresh while the outer one is suspended.
System.print(six.all {|rows| six.any {|other| other.join() == Queens.mirror(rows) } }) //> true

var eight = Queens.new(8)
System.print(eight.solutions.first) //> [0, 4, 7, 5, 2, 6, 1, 3]
System.print(eight.placements) //> 113
