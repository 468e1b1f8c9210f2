//@ rule: map.to-string.format
// The three keys print alike, so their order does not show.
var map = {}
for (i in 1..3) {
  class Same {}
  map[Same] = 0
}
System.print(map) //> {Same: 0, Same: 0, Same: 0}
