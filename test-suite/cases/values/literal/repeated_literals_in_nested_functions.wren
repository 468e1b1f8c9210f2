//@ rule: values.literal.independent
var outer = Fn.new { ["b", "a", Fn.new { ["a", "c", "b"] }.call(), "c", "a"] }
System.print(outer.call()) //> [b, a, [a, c, b], c, a]
