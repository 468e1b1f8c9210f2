//@ rule: map.iterate.entries
// Some of these keys land in the first or last slot of a hash table.
var total = 0
for (n in 1..200) {
  for (entry in {n: n}) total = total + entry.value
}
System.print(total) //> 20100
