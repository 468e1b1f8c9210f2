//@ rule: list.add.appends
var list = []
System.print([list.add(null), list.add(false)]) //> [null, false]
System.print(list.count) //> 2
