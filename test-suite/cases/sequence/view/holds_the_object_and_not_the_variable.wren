//@ rule: sequence.view.live
var source = ["old", "older"]
var count = 1
var view = source.take(count)
source = ["new"]
count = 2
System.print(view.toList) //> [old]
