//@ rule: map.store.replaces, map.lookup.result
var tally = {}
for (c in "abracadabra") tally[c] = (tally[c] || 0) + 1
System.print("abcdr".map {|c| tally[c] }.toList) //> [5, 2, 1, 1, 2]
