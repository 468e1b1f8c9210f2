//@ rule: sequence.where.elements, sequence.where.calls
var items = ["a", 4, null, -2]
System.print(items.where {|item| item is Num }.where {|n| n > 0 }.toList) //> [4]
