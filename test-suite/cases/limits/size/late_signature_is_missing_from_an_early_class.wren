//@ rule: limits.size.unlimited, limits.size.compiled-at-run-time
// The last class's own method is numbered far past the end of the first class's table, and past one byte.
import "meta" for Meta
class Early {
  construct new() {}
}
Meta.compile((1..900).map {|n| "null.name%(n)\n" }.join())
var late = Meta.compile("{\nclass Late is Early {\nconstruct new() {}\nlast { 1 }\n}\nreturn Late.new()\n}").call()
var ask = Meta.compileExpression("Fn.new {|it| it.last }").call()
System.print([ask.call(late), Fiber.new { ask.call(Early.new()) }.try() is String]) //> [1, true]
