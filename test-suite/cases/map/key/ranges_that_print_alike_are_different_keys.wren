//@ rule: map.key.range
// Their bounds are alike in 14 digits, or when they are written side by side.
var keys = [
  0..0.3, 0..0.1 + 0.2, 1e15..0, 1e15 + 1..0, 1..23, 12..3, 1..2, 1...2, 1.5..2, 1..2.5
]
var map = {}
for (index in 0...keys.count) map[keys[index]] = index
System.print(map.count) //> 10
System.print((0...keys.count).count {|index| map[keys[index]] == index }) //> 10
System.print(map.keys.count {|key| keys[map[key]] == key }) //> 10
