//@ rule: values.map.order
var log = []
var map = {log.add("k1"): log.add("v1"), log.add("k2"): log.add("v2")}
System.print(log) //> [k1, v1, k2, v2]
