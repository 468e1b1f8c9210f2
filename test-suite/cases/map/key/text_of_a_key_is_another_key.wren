//@ rule: map.key.no-conversion, range.to-string.format
var map = {}
for (key in [null, true, 7, 1..2, Num]) {
  map[key] = "itself"
  map[key.toString] = "text"
}
System.print([map.count, map[Num], map["Num"], map[7], map["7"]]) //> [10, itself, text, itself, text]
