//@ rule: map.key.number, num.to-string.digits
var map = {0.3: "written"}
map[0.1 + 0.2] = "summed"
for (key in map.keys) System.print(key)
//> 0.3
//> 0.3
System.print(map[0.3]) //> written
