//@ rule: map.class.values
// Nothing but the map refers to these strings, ranges and lists.
var map = {}
for (i in 0...30) {
  map["key %(i)"] = ["by string %(i)"]
  map[i..100] = ["by range %(i)"]
}
map.remove("key %(3)")
System.gc()
for (i in 0..300) ["filler %(i)", i..0]
System.print((0...30).count {|i| map["key %(i)"].toString == "[by string %(i)]" }) //> 29
System.print((0...30).count {|i| map[i..100][0] == "by range %(i)" }) //> 30
