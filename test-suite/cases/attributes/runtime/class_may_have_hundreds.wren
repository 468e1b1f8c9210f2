//@ rule: attributes.runtime.repeats, attributes.runtime.methods, meta.compile.function, limits.constants.accepted, limits.size.compiled-at-run-time
// Whatever the compiler sets aside for one attribute or method must be given back before the next.
import "meta" for Meta
var methods = (1..200).map {|n| "#!cargo(crate%(n) = \"tea %(n)\")\nstow%(n)() {}\n" }.join()
var tags = (1..200).map {|n| "#!port = \"port %(n)\"\n" }.join()
var attributes = Meta.compile("{\n%(tags)class Ship {\n%(methods)}\nreturn Ship\n}").call().attributes
System.print([attributes.self[null]["port"].count, attributes.methods.count]) //> [200, 200]
System.print(attributes.methods["stow200()"]["cargo"]["crate200"]) //> [tea 200]
