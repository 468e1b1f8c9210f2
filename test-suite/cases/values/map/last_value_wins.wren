//@ rule: values.map.duplicate-keys
var map = {"a": 1, "b": 2, "a": 3}
System.print([map.count, map["a"]]) //> [2, 3]
