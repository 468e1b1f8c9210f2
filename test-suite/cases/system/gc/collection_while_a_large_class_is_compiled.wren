//@ rule: system.gc.any-moment, meta.compile.function
// Compiling this class allocates enough to bring on collections while its fields and attributes are being gathered.
import "meta" for Meta
var methods = (0...200).map {|n|
  var tags = (0...12).map {|tag| "key%(tag) = \"%(n)/%(tag)\"" }.join(", ")
  return "#!tags(%(tags))\nstow%(n)() { Fn.new { _hold%(n) = \"crate %(n)\" }.call() }\n"
}.join()
var source = "{\n#!rig = \"barque\"\nclass Ship {\nconstruct new() {}\n%(methods)first { _hold0 }\n}\nreturn Ship\n}"
var intact = 0
for (round in 1..8) {
  System.gc()
  List.filled(round * 9000, 0)
  var ship = Meta.compile(source).call().new()
  var kept = ship.type.attributes
  var tagged = (0...200).all {|n| kept.methods["stow%(n)()"]["tags"]["key7"][0] == "%(n)/7" }
  if (tagged && kept.self[null]["rig"][0] == "barque" && ship.stow0() == ship.first) intact = intact + 1
}
System.print(intact) //> 8
