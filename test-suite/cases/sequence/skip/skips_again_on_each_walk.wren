//@ rule: sequence.skip.elements, sequence.view.live
var view = (1..4).skip(2)
System.print(view.toList) //> [3, 4]
System.print(view.toList) //> [3, 4]
