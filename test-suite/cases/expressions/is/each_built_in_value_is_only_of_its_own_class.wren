//@ rule: expressions.is.instance
var classes = [Bool, Null, Num, String, List, Map, Range, Fn, Fiber]
for (value in [false, null, 1, "s", [], {}, 1..2, Fn.new {}, Fiber.current]) {
  System.print(classes.where {|kind| value is kind }.toList)
}
//> [Bool]
//> [Null]
//> [Num]
//> [String]
//> [List]
//> [Map]
//> [Range]
//> [Fn]
//> [Fiber]
