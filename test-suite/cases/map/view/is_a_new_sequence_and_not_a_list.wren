//@ rule: map.view.live
var map = {1: 2}
System.print([map.keys is Sequence, map.keys is List, map.keys == map.keys]) //> [true, false, false]
System.print([map.values is Sequence, map.values is List, map.values == map.values]) //> [true, false, false]
