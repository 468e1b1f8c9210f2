//@ rule: lexical.raw.first-line
// A form feed follows the opening quotes.
var page = """
a""".bytes
for (element in page) System.print(element)
//> 12
//> 10
//> 97
