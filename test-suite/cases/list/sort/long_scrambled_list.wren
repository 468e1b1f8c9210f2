//@ rule: list.sort.ascending
var list = (0...503).map {|i| i * 211 % 503 }.toList
list.sort()
System.print((0...503).count {|i| list[i] == i }) //> 503
