//@ rule: control.break.innermost, control.return.unwinds
// Only the `break` is taken while the code warms up.
var search = Fn.new {|stop, goal|
  var visited = 0
  var last = "none"
  for (row in 1..5) {
    var column = 0
    while (column < 5) {
      column = column + 1
      var cell = row * 10 + column
      if (cell == goal) return [visited, last, "found"]
      if (column == stop) break
      visited = visited + 1
      last = cell
    }
  }
  return [visited, last]
}
for (i in 1..2000) search.call(3, 0)
System.print([search.call(3, 0), search.call(9, 0), search.call(1, 0)]) //> [[10, 52], [25, 55], [0, none]]
System.print(search.call(4, 32)) //> [7, 31, found]
