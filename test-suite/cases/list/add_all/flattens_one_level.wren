//@ rule: list.add-all.appends
var list = []
list.addAll([[1, 2], null, [[3]]])
System.print(list) //> [[1, 2], null, [[3]]]
