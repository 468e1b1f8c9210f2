//@ rule: map.remove.absent
var map = {1: "a", 2: "b", 3: "c"}
System.print(map.remove(2)) //> b
System.print(map.remove(2)) //> null
System.print(map.count) //> 2
