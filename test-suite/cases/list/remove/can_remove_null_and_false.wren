//@ rule: list.remove.first-match
var list = [false, null, 0]
System.print(list.remove(null)) //> null
System.print(list) //> [false, 0]
System.print(list.remove(false)) //> false
System.print(list) //> [0]
