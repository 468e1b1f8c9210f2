//@ rule: lexical.comment.block
var flag = "white"
/*
flag = "black"
*/
System.print(flag) //> white
