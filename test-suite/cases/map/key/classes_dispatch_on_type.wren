//@ rule: map.key.class
var names = {Num: "number", String: "text", List: "list"}
System.print([1, "a", [], null].map {|value| names[value.type] }.toList) //> [number, text, list, null]
