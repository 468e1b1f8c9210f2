//@ rule: expressions.order.operands
var feed = [10, 3, 8, 2, 1, 5]
System.print(feed.removeAt(0) - feed.removeAt(0)) //> 7
System.print(feed.removeAt(0) / feed.removeAt(0)) //> 4
for (element in feed.removeAt(0)..feed.removeAt(0)) System.print(element)
//> 1
//> 2
//> 3
//> 4
//> 5
