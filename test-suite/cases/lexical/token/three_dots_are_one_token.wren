//@ rule: lexical.token.longest-match
System.print((1...4).toList) //> [1, 2, 3]
System.print((1..4).toList) //> [1, 2, 3, 4]
