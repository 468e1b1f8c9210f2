//@ rule: limits.cost.list
var list = []
for (i in 0...400000) list.add(i)
var sum = 0
while (list.count > 0) sum = sum + list.removeAt(-1) - list.count
System.print(sum) //> 0
