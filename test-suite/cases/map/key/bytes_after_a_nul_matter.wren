//@ rule: map.key.string
var map = {"a": 1, "a\0": 2, "a\0b": 3, "a\0c": 4}
System.print([map.count, map["a"], map["a\0"], map["a\0c"]]) //> [4, 1, 2, 4]
