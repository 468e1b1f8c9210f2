//@ rule: map.remove.present
var map = {1: "same", 2: "same"}
map.remove(1)
for (entry in map) System.print(entry) //> 2:same
