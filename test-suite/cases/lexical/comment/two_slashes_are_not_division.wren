//@ rule: lexical.comment.line
var share = 12 // 4
System.print(share) //> 12
System.print(share / 4) //> 3
