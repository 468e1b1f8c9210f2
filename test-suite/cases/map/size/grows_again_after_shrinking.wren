//@ rule: map.class.size
var map = {}
for (size in [200, 2, 50, 0, 13]) {
  while (map.count < size) map[map.count] = 1
  while (map.count > size) map.remove(map.count - 1)
  System.print(map.keys.reduce(0) {|sum, key| sum + key })
}
//> 19900
//> 1
//> 1225
//> 0
//> 78
