//@ rule: lexical.comment.marks-in-block
var first = /* " */ 1
var second = /* "*/ 2
System.print(first * 10 + second) //> 12
