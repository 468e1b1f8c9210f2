//@ rule: map.keys.elements, map.remove.present
var map = {}
for (n in 1..100) map[n] = n * n
for (key in map.keys.toList) {
  if (key != 9) map.remove(key)
}
System.print(map.toList) //> [9:81]
