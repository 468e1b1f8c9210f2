//@ rule: range.class.creation
var words = ["a", "b", "c"]
var span = words.count - 5..words.count * 2
System.print([span.from, span.to]) //> [-2, 6]
