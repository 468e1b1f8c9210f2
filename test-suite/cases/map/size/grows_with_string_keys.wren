//@ rule: map.class.size, map.key.string
var map = {}
for (n in 0...600) map["berth " + n.toString] = n
System.print([map.count, map["berth 600"]]) //> [600, null]
System.print((0...600).count {|n| map["berth %(n)"] == n }) //> 600
