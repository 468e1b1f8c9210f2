//@ rule: lexical.comment.block
var length = 20 /* the hull,
  and then the bowsprit */ + 3
System.print(length) //> 23
