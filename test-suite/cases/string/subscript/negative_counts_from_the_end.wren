//@ rule: string.subscript.negative
var word = "tern"
System.print((-1..-4).map {|index| word[index] }.toList) //> [n, r, e, t]
