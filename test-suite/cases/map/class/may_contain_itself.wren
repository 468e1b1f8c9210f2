//@ rule: map.class.values
var map = {"name": "loop"}
map["self"] = map
System.gc()
System.print(map["self"]["self"]["name"]) //> loop
