//@ rule: lexical.line-ending.only-lf
var count = 0
// U+2028 follows. count = count + 1
// U+0085 follows.count = count + 10
System.print(count + 100) //> 100
