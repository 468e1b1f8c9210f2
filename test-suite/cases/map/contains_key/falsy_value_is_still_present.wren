//@ rule: map.contains-key.result
var map = {1: null, 2: false}
System.print((1..3).map {|key| map.containsKey(key) }.toList) //> [true, true, false]
