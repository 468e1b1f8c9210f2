//@ rule: lexical.escape.control
System.print("upper\nlower")
//> upper
//> lower
