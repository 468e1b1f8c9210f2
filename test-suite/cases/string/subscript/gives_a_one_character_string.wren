//@ rule: string.subscript.character
var word = "gull"
System.print([word[0], word[1], word[3]]) //> [g, u, l]
System.print(word[0].type) //> String
System.print(word[0][0][0]) //> g
