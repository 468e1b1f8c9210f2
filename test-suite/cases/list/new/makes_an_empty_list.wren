//@ rule: list.new.empty
var list = List.new()
System.print([list, list.count, list.type]) //> [[], 0, List]
