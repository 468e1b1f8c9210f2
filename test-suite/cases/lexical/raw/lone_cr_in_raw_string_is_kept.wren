//@ rule: lexical.raw.lone-cr
// A real CR stands between the two letters.
System.print("""ab""".bytes.toList) //> [97, 13, 98]
