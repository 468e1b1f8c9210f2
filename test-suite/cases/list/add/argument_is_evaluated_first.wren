//@ rule: expressions.order.call
var list = []
list.add(list.add(list.count) + 10)
System.print(list) //> [0, 10]
