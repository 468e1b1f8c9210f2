//@ rule: system.gc.any-moment, attributes.runtime.self, meta.compile.function
// Reading the long value is likely to bring on a collection, while only the compiler knows the group and the key.
import "meta" for Meta
var long = "-"
for (doubling in 1..19) long = long + long
var source = "{\n#!cargo(note = \"%(long)\")\nclass Crate {}\nreturn Crate\n}"
var intact = 0
for (round in 1..3) {
  System.gc()
  var groups = Meta.compile(source).call().attributes.self
  if (groups.keys.toList[0] == "cargo" && groups["cargo"]["note"][0] == long) intact = intact + 1
}
System.print(intact) //> 3
