//@ rule: map.remove.present
var map = {1: "same", 2: "same"}
map.remove(1)
System.print(map.toList) //> [2:same]
