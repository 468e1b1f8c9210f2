//@ rule: list.plus.result, list.store.result
var left = ["l"]
var right = ["r"]
var both = left + right
both[0] = both[1] = "changed"
System.print([left, right, both]) //> [[l], [r], [changed, changed]]
