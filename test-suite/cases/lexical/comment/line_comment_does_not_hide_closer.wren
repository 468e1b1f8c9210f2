//@ rule: lexical.comment.nesting
var rope = /* // */ "hemp"
System.print(rope) //> hemp
