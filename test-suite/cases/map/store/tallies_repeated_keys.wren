//@ rule: map.store.replaces, map.lookup.result
var tally = {}
for (c in "abracadabra") tally[c] = (tally[c] || 0) + 1
for (c in "abcdr") System.print(tally[c])
//> 5
//> 2
//> 1
//> 1
//> 2
