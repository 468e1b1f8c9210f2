//@ rule: map.contains-key.result
var map = {1: null, 2: false}
for (key in 1..3) System.print(map.containsKey(key))
//> true
//> true
//> false
