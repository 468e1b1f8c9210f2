//@ rule: map.keys.elements
var keys = {1: "a", 10: "b", 100: "c"}.keys
System.print(keys.reduce {|a, b| a + b }) //> 111
System.print(keys.count) //> 3
