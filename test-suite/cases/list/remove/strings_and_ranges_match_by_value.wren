//@ rule: list.match.built-in
var list = ["1..2", 1..2, "rope", 3]
System.print(list.remove(1..2).type) //> Range
System.print(list.remove("ro" + "pe")) //> rope
System.print(list.remove("3")) //> null
System.print(list.count) //> 2
