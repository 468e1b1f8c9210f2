//@ rule: map.iterate.entries
var map = {}
for (entry in map) System.print("unreachable")
System.print(!map.iterate(null)) //> true
