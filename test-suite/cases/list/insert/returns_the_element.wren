//@ rule: list.insert.position
var list = [1, 2]
System.print(list.insert(1, "mid")) //> mid
System.print(list.insert(0, null)) //> null
System.print(list) //> [null, 1, mid, 2]
