//@ rule: map.store.adds
var map = {}
map["ebb"] = 1
map["flood"] = 2
System.print([map.count, map["ebb"], map["flood"]]) //> [2, 1, 2]
