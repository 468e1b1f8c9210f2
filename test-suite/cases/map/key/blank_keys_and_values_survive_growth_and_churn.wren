//@ rule: map.key.no-conversion, map.store.adds, map.remove.present
// Other languages take some of these for false, or for no value at all.
var keys = [null, false, 0, ""]
var map = {"null": null, "false": false, "zero": 0, "empty": ""}
for (key in keys) map[key] = "kept"
var check = Fn.new {
  var values = [map["null"], map["false"], map["zero"], map["empty"].count].join(" ")
  System.print([keys.count {|key| map[key] == "kept" }, map.containsKey("null"), values, map.count].join(" "))
}

for (n in 1..300) {
  map[n] = n
  map.remove(n)
}
check.call() //> 4 true null false 0 0 8
for (n in 1..300) map[n] = n
check.call() //> 4 true null false 0 0 308
for (n in 1..300) map.remove(n)
check.call() //> 4 true null false 0 0 8
map["one more"] = 1
check.call() //> 4 true null false 0 0 9
