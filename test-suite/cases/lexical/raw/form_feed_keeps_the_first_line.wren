//@ rule: lexical.raw.first-line
// A form feed follows the opening quotes.
var page = """
a""".bytes
System.print(page.toList) //> [12, 10, 97]
