//@ rule: range.class.creation
var words = ["a", "b", "c"]
System.print(words.count - 5..words.count * 2) //> -2..6
