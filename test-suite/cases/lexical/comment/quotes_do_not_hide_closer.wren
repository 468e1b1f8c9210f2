//@ rule: lexical.comment.nesting
var first = /* " */ 1
var second = /* "*/ 2
System.print(first * 10 + second) //> 12
