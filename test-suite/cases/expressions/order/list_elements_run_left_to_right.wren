//@ rule: values.list.order
var n = 0
var next = Fn.new { n = n + 1 }
System.print([next.call(), [next.call(), next.call()], next.call()]) //> [1, [2, 3], 4]
