//@ rule: map.iterate.entries
var seen = ["", "", ""]
for (entry in {0: "a", 1: "b", 2: "c"}) seen[entry.key] = seen[entry.key] + entry.value
System.print(seen) //> [a, b, c]
