//@ rule: sequence.take.elements, sequence.view.live
var view = (1..9).take(2)
System.print(view.toList) //> [1, 2]
System.print(view.count) //> 2
System.print(view.join("&")) //> 1&2
