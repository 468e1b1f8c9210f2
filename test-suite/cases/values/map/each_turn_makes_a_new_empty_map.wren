//@ rule: values.map.fresh
for (n in 1..2) {
  var seen = {}
  seen[n] = true
  System.print(seen)
}
//> {1: true}
//> {2: true}
