//@ rule: lexical.string.multiline
System.print("a

b".count + 1) //> 5
