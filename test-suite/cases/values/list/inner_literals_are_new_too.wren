//@ rule: values.list.fresh
var make = Fn.new { [[0], [0]] }
var first = make.call()
first[0][0] = 1
System.print([first, make.call()]) //> [[[1], [0]], [[0], [0]]]
