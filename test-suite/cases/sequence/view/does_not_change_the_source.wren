//@ rule: sequence.view.live
var list = [3, 1, 2]
list.map {|n| n * 2 }.toList
list.where {|n| n > 1 }.toList
list.skip(1).toList
list.take(1).toList
System.print(list) //> [3, 1, 2]
