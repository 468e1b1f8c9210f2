//@ rule: map.key.string, string.value.equality
// These pairs collide under the multipliers 31, 33 and 37, under a sum, under an exclusive or, and under CRC-32.
var pairs = [["Aa", "BB"], ["Ab", "BA"], ["Af", "BA"], ["ab", "ba"], ["aa", "bb"], ["plumless", "buckeroo"]]
var distinct = 0
for (pair in pairs) {
  var map = {(pair[0]): "first"}
  var isAbsent = !map.containsKey(pair[1])
  map[pair[1]] = "second"
  if (isAbsent && map.count == 2 && map[pair[0]] == "first" && pair[0] != pair[1]) distinct = distinct + 1
}
System.print(distinct) //> 6
