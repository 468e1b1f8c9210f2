//@ rule: map.lookup.result
var map = {}
System.print(map["ghost"]) //> null
System.print([map.count, map.containsKey("ghost")]) //> [0, false]
