//@ rule: list.iterate.order
var list = ["x", "y"]
var cursor = null
while (cursor = list.iterate(cursor)) System.print(list.iteratorValue(cursor))
//> x
//> y
System.print(![].iterate(null)) //> true
