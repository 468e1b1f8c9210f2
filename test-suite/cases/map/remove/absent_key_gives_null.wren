//@ rule: map.remove.absent
var map = {"key": "value"}
System.print(map.remove("value")) //> null
System.print([map.toList,map.count]) //> [[key:value], 1]
