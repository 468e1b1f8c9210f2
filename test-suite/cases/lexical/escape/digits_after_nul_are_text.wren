//@ rule: lexical.escape.nul
System.print("\012".bytes.toList) //> [0, 49, 50]
System.print("\0" == "") //> false
