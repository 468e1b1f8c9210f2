//@ rule: map.view.live
var map = {}
var keys = map.keys
for (n in 1..100) map[n] = null
map = null
System.gc()
System.print(keys.reduce {|a, b| a + b }) //> 5050
