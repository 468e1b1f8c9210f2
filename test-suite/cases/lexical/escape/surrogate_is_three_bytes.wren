//@ rule: lexical.escape.surrogate
System.print("\ud800".bytes.toList) //> [237, 160, 128]
System.print("\U0000dfff".bytes.join(",")) //> 237,191,191
