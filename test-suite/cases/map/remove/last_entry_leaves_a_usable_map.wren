//@ rule: map.remove.present
var map = {"only": ["cargo"]}
System.print(map.remove("only")) //> [cargo]
System.print([map.toList,map.isEmpty, map["only"]]) //> [[], true, null]
map["next"] = 1
System.print(map.toList) //> [next:1]
