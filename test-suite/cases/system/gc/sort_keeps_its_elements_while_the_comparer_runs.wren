//@ rule: system.gc.unobservable, list.sort.comparer
// A sort may hold an element outside the list for a while.
var boxes = [5, 2, 7, 1, 6, 3, 4].map {|n| [n] }.toList
boxes.sort {|a, b|
  System.gc()
  var litter = (1..20).map {|n| [-n] }.toList
  return a[0] < b[0]
}
System.print(boxes) //> [[1], [2], [3], [4], [5], [6], [7]]
