//@ rule: lexical.comment.line
//* This is not a block comment.
System.print(true) //> true
//*/
