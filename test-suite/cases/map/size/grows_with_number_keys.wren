//@ rule: map.class.size
var map = {}
for (n in 1..2000) map[n] = -n
System.print(map.count) //> 2000
System.print((0..2001).count {|n| map[n] == -n }) //> 2000
