//@ rule: lexical.string.form, lexical.source.utf8
System.print("ø".bytes.toList) //> [195, 184]
System.print("海".bytes.toList) //> [230, 181, 183]
System.print("🌊".bytes.toList) //> [240, 159, 140, 138]
