//@ rule: lexical.comment.marks-in-block
var rope = /* // */ "hemp"
System.print(rope) //> hemp
