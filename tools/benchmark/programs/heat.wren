// Arithmetic and subscripts in tight loops: heat spreading over a plate.
class Plate {
  static spread(side, steps) {
    var now = List.filled(side * side, 0)
    var next = List.filled(side * side, 0)
    for (step in 1..steps) {
      now[(side + 1) * side / 2] = 1000
      for (row in 1...side - 1) {
        var cell = row * side + 1
        while (cell < (row + 1) * side - 1) {
          next[cell] = (now[cell - 1] + now[cell + 1] + now[cell - side] + now[cell + side]) * 0.25
          cell = cell + 1
        }
      }
      var spare = now
      now = next
      next = spare
    }
    return now.reduce {|sum, heat| sum + heat }
  }
}
System.print(Plate.spread(100, 300))
