//@ rule: map.key.string, map.contains-key.result, map.remove.present
var names = [
  "__proto__", "constructor", "prototype", "toString", "valueOf", "hasOwnProperty", "length", "size", "get", "keys",
  "count", "n", "__index", "__mode", "__class__"
]
var map = {}
System.print(names.count {|name| map.containsKey(name) || map[name] != null || map.remove(name) != null }) //> 0
for (name in names) map[name] = name + "!"
System.print(map.count) //> 15
System.print(map.keys.count {|name| map[name] == name + "!" }) //> 15
System.print(names.count {|name| map.remove(name) == name + "!" }) //> 15
System.print(map.count) //> 0
System.print({"__proto__": {"inner": 1}}["inner"]) //> null
System.print({"__proto__": 2}["__proto__"]) //> 2
