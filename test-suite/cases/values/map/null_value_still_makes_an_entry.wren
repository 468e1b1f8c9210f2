//@ rule: values.map.entries
var map = {"vacant": null}
System.print([map.count, map.containsKey("vacant")]) //> [1, true]
