//@ rule: map.key.number
// These are alike in 14 digits, in single precision, in their low 32 bits or as 64-bit integers.
var keys = [
  0.3, 0.1 + 0.2, 1, 1.0000000000000002, 16777216, 16777217, 4294967297, -4294967295, 4294967295, -1,
  2147483648, -2147483648, 9007199254740991, 9007199254740992, 1e19, 2e19, 1e300, 1e-300, 0
]
var map = {}
for (index in 0...keys.count) map[keys[index]] = index
System.print(map.count) //> 19
System.print((0...keys.count).count {|index| map[keys[index]] == index }) //> 19
System.print(map.keys.count {|key| keys[map[key]] == key }) //> 19
