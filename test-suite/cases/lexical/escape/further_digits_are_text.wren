//@ rule: lexical.escape.unicode
System.print("\u00411") //> A1
System.print("\U00000041F") //> AF
for (element in "<\u6d77|\U0001f30a>") System.print(element)
//> <
//> 海
//> |
//> 🌊
//> >
