//@ rule: lexical.comment.block
var topsail = 1
System.print(top/**/sail) //! compile error
