//@ rule: system.gc.any-moment, attributes.runtime.methods, meta.compile.function
// The long string is likely to bring on a collection, when some attributes have been gathered and others are to come.
import "meta" for Meta
var long = "-"
for (doubling in 1..19) long = long + long
var litter = (1..60).map {|n| "Fn.new { \"%(n)\" }\n" }.join()
var methods = "#!first = 1\nload() {}\nrest() {\nnull\n\"%(long)\"\n%(litter)}\n#!last = 2\nsail() {}\n"
var source = "{\n#!port = 3\nclass Ship {\n%(methods)}\nreturn Ship\n}"
System.gc()
var attributes = Meta.compile(source).call().attributes
System.print([attributes.self, attributes.methods["load()"], attributes.methods["sail()"]])
//> [{null: {port: [3]}}, {null: {first: [1]}}, {null: {last: [2]}}]
