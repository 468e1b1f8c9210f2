//@ rule: string.iterate.sequence
var word = "smörgås"
System.print(word.where {|letter| letter.bytes.count > 1 }.join()) //> öå
System.print(word.count {|letter| letter == "s" }) //> 2
System.print(word.reduce {|reversed, letter| letter + reversed }) //> sågröms
