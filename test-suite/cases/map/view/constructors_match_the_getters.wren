//@ rule: map.view.classes
var map = {"k": "v"}
System.print(MapKeySequence.new(map).toList + MapValueSequence.new(map)) //> [k, v]
