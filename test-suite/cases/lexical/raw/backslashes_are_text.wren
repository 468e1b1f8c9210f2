//@ rule: lexical.raw.verbatim
System.print("""\n\x41\q\\""") //> \n\x41\q\\
for (byte in """\""".bytes) System.print(byte) //> 92
