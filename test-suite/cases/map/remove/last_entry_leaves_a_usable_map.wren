//@ rule: map.remove.present
var map = {"only": ["cargo"]}
System.print(map.remove("only")) //> [cargo]
System.print([map, map.isEmpty, map["only"]]) //> [{}, true, null]
map["next"] = 1
System.print(map) //> {next: 1}
