//@ rule: map.class.size
var map = {}
var lost = 0
for (n in 0...100) {
  map[n] = n
  lost = lost + (0..n).count {|key| map[key] != key }
  if (map.count != n + 1 || map.containsKey(-1)) System.print("wrong at %(n)")
}
System.print(lost) //> 0
