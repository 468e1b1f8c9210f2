//@ rule: expressions.precedence.term-over-range
var word = "lantern"
var middle = 3
System.print(word[middle - 1..middle + 1]) //> nte
System.print(word[1...word.count - 1]) //> anter
