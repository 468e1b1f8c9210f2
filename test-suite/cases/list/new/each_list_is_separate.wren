//@ rule: list.new.empty
var first = List.new()
var second = List.new()
first.add(1)
System.print([first, second, List.new()]) //> [[1], [], []]
