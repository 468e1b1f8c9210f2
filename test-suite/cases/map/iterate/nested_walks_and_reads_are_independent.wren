//@ rule: map.iterate.entries
var map = {1: 1, 2: 10, 3: 100}
var total = 0
for (outer in map) {
  for (inner in map) total = total + outer.key * map[inner.key]
}
System.print(total) //> 666
