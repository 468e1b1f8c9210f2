//@ rule: lexical.raw.first-line
// A space, a tab and a space follow the opening quotes.
System.print(""" 	 
 a""".bytes.toList) //> [32, 97]
