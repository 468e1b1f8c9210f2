//@ rule: map.keys.elements
var keys = {1: 0, 2: 0, 4: 0}.keys
var total = 0
for (a in keys) {
  for (b in keys) total = total + a * b
}
System.print(total) //> 49
