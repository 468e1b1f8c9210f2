//@ rule: map.keys.elements
var map = {null: Null, false: Bool, 1: Num, "1": String, (1..1): Range, Num: Num.type}
System.print(map.keys.count {|key| key.type == map[key] }) //> 6
