//@ rule: map.key.class
var names = {Num: "number", String: "text", List: "list"}
for (value in [1, "a", [], null]) System.print(names[value.type])
//> number
//> text
//> list
//> null
