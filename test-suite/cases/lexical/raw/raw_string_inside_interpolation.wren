//@ rule: lexical.raw.form, lexical.interpolation.nested
var shown = "<%("""a)"b\""")>"
System.print(shown) //> <a)"b\>
