//@ rule: lexical.string.form
System.print("a) b, c") //> a) b, c
