//@ rule: list.clear.empties
var list = []
list.clear()
list.clear()
System.print(list) //> []
