//@ rule: sequence.view.live
var list = []
var views = [list.map {|n| -n }, list.where {|n| n > 1 }, list.skip(2), list.take(2)]
list.addAll([1, 2, 3])
System.print(views.map {|view| view.toList }.toList) //> [[-1, -2, -3], [2, 3], [3], [1, 2]]
list.clear()
System.print(views.map {|view| view.count }.toList) //> [0, 0, 0, 0]
