//@ rule: limits.size.unlimited, limits.size.compiled-at-run-time
import "meta" for Meta
var methods = (1..1000).map {|n| "static get%(n) { %(n) }\n" }.join()
var big = Meta.compile("class Big {\n%(methods)}\nreturn Big").call()
System.print([big.get1, big.get257, big.get1000]) //> [1, 257, 1000]
