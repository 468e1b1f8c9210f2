//@ rule: lexical.raw.verbatim
System.print("""\n\x41\q\\""") //> \n\x41\q\\
System.print("""\""".bytes.toList) //> [92]
