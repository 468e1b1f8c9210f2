//@ rule: string.slice.negative, string.slice.backward
// 1..-1 descends but goes forward, and -1..1 ascends but goes backward.
var word = "drawer"
System.print([word[1..-1], word[-1..1]]) //> [rawer, rewar]
System.print([word[1...-1], word[-1...1]]) //> [rawe, rewa]
