//@ rule: values.interpolation.order
var queue = [1, 2]
System.print("%("%(queue)") lost %(queue.removeAt(0))") //> [1, 2] lost 1
