//@ rule: map.class.size
// A table might use true, false or null to mark its unused slots.
var marks = [true, false, null]
var map = {}
for (n in 0...90) map[n] = marks[n % 3]
for (n in 9...90) map.remove(n)
System.print((0...9).count {|n| map.containsKey(n) && map[n] == marks[n % 3] }) //> 9
System.print(map.values.count) //> 9
