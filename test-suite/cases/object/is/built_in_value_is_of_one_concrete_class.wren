//@ rule: expressions.is.instance
var kinds = [Null, Bool, Num, String, Range, List, Map, Fn, Fiber]
var values = [null, true, 1, "a", 1..2, [], {}, Fn.new {}, Fiber.current]
System.print(values.map {|value| kinds.where {|kind| value is kind }.join("+") }.join(" "))
//> Null Bool Num String Range List Map Fn Fiber
