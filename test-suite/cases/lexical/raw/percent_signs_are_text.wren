//@ rule: lexical.raw.verbatim
var hidden = "never"
System.print("""%(hidden) 5% %""") //> %(hidden) 5% %
