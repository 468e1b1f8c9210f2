//@ rule: map.remove.present
var map = {"a": 1, "b": 2}
System.print(map.remove("a")) //> 1
System.print([map.toList,map["a"], map.containsKey("a")]) //> [[b:2], null, false]
