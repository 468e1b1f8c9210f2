//@ rule: lexical.token.punctuation, lexical.token.longest-match
var level = 5
System.print(--level) //> 5
System.print(level--2) //> 7
System.print(level) //> 5
