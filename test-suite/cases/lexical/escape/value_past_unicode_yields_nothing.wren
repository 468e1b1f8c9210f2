//@ rule: lexical.escape.beyond-unicode
System.print("a\U00110000b") //> ab
System.print("\U7fffffff".bytes.count) //> 0
