//@ rule: values.interpolation.conversion-order
var queue = [1, 2]
System.print("%(queue) lost %(queue.removeAt(0))") //> [2] lost 1
