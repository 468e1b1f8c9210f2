//@ rule: map.class.size, map.remove.present
var map = {}
for (n in 0...100) map[n] = n
var lost = 0
for (n in 0...100) {
  if (map.remove(n) != n || map.keys.count != 99 - n) System.print("wrong at %(n)")
  lost = lost + (n...100).count {|key| key > n && map[key] != key }
}
System.print([lost, map.count]) //> [0, 0]
