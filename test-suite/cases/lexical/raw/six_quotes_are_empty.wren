//@ rule: lexical.raw.form
var nothing = """"""
System.print(nothing.bytes.toList) //> []
System.print("""x""") //> x
