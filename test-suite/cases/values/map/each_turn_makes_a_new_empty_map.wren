//@ rule: values.map.fresh
for (n in 1..2) {
  var seen = {}
  seen[n] = true
  System.print(seen.keys.toList)
}
//> [1]
//> [2]
