//@ rule: list.sort.non-strict
// From some length on, the sorts of other languages refuse such a comparer, or run off the list's end.
for (size in [17, 33, 100]) {
  var list = (0...size).map {|n| n * 7 % 3 }.toList
  list.sort {|a, b| a <= b }
  System.print(list.count == size && (1...size).all {|n| list[n - 1] <= list[n] })
}
//> true
//> true
//> true
