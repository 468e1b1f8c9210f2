//@ rule: lexical.escape.unicode
System.print("\u0000".bytes.toList) //> [0]
System.print("\u007f".bytes.toList) //> [127]
System.print("\u0057" == "W") //> true
