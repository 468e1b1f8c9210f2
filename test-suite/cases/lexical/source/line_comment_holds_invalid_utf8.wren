//@ rule: lexical.source.bytes
// Latin-1 text and a cut-off sequence: café ÿþ â‚
System.print("the line feed was not swallowed") //> the line feed was not swallowed
