//@ rule: map.key.any-number, map.lookup.result
// Whether a nan finds itself is unspecified, so this looks for one only where there is none.
for (key in [0 / 0, 0 / 0..1]) {
  var map = {1: "one"}
  System.print([map[key], map.containsKey(key), map.remove(key), map.count])
}
//> [null, false, null, 1]
//> [null, false, null, 1]
