//@ rule: lexical.raw.last-line
// A space follows the letter; a tab and spaces precede the closing quotes.
var bytes = """a 
	  """.bytes.toList
System.print(bytes) //> [97, 32]
