//@ rule: map.values.elements
var values = {"a": null, "b": false}.values
System.print([values.count, values.contains(null), values.contains(false)]) //> [2, true, true]
