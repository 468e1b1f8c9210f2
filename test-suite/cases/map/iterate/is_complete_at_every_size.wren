//@ rule: map.iterate.entries, map.class.size
var map = {}
var wrong = 0
for (n in 1..60) {
  map[n] = n
  var sum = 0
  for (entry in map) sum = sum + entry.key + entry.value
  if (sum != n * (n + 1)) wrong = wrong + 1
}
System.print(wrong) //> 0
