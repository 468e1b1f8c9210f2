//@ rule: list.remove-at.result
var list = (1..40).map {|n| ["box %(n)"] }.toList
var taken = null
while (list.count > 0) taken = list.removeAt(0)
list = null
System.gc()
System.print(taken) //> [box 40]
