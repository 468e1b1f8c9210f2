//@ rule: map.iterate.consistent-order
var map = {}
for (n in 0...40) map["k%(n)"] = n
map.remove("k7")
var keys = map.keys.toList
var values = map.values.toList
var entries = map.toList
System.print((0...39).count {|i| map[keys[i]] == values[i] && entries[i].key == keys[i] }) //> 39
