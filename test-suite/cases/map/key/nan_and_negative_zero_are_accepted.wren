//@ rule: map.key.any-number
for (key in [0 / 0, -0, 0 / 0..1, 1..0 / 0]) {
  var map = {}
  map[key] = "stored"
  System.print(map.count)
}
//> 1
//> 1
//> 1
//> 1
