//@ rule: list.clear.empties
var list = []
list.clear()
System.print(list.clear()) //> null
System.print(list) //> []
