//@ rule: map.clear.empties, calls.named.core-null
var map = {"a": 1, "b": 2}
System.print(map.clear()) //> null
System.print([map.toList,map.count, map["a"], map.containsKey("b")]) //> [[], 0, null, false]
