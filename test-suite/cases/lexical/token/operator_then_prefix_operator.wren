//@ rule: lexical.token.longest-match
var n=-2
System.print(n<-1) //> true
System.print(n>=-2) //> true
System.print(true!=!true) //> true
System.print(8>>-n) //> 2
