//@ rule: lexical.comment.block-hides-newlines
var length = 20 /* the hull,
  and then the bowsprit */ + 3
System.print(length) //> 23
