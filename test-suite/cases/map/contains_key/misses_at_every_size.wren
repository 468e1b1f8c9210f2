//@ rule: map.contains-key.result, map.class.size
// A search for an absent key must end however full the table is.
var map = {}
var found = 0
for (n in 1..70) {
  map[n] = true
  if (map.containsKey("absent")) found = found + 1
}
System.print(found) //> 0
