//@ rule: functions.closure.outlives-scope
var find = Fn.new {|prefix|
  for (n in 1..9) {
    var square = n * n
    if (square > 10) return Fn.new { "%(prefix) %(n) %(square)" }
  }
}
var found = find.call("first")
find.call("second")
System.print(found.call()) //> first 4 16
