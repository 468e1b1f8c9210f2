//@ rule: map.remove.absent
var map = {1: "a", 2: "b", 3: "c"}
System.print([map.remove(2), map.remove(2), map.count]) //> [b, null, 2]
