//@ rule: map.class.values
var shared = []
var map = {"left": shared, "right": shared}
map["left"].add("x")
System.print(map["right"]) //> [x]
