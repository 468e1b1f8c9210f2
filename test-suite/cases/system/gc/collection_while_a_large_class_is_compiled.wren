//@ rule: system.gc.any-moment, meta.compile.function
// Compiling this class allocates enough to bring on a collection while its fields and constants are being gathered.
import "meta" for Meta
var methods = (0...200).map {|n|
  var goods = (0...80).map {|crate| "\"crate %(n)/%(crate)\"" }.join(", ")
  return "stow%(n)() { Fn.new { _hold%(n) = [%(goods)] }.call() }\n"
}.join()
var source = "class Ship {\nconstruct new() {}\n%(methods)first { _hold0 }\n}\nreturn Ship.new()"
System.gc()
var ship = Meta.compile(source).call()
ship.stow0()
System.print([ship.first[7], ship.stow199()[-1]]) //> [crate 0/7, crate 199/79]
