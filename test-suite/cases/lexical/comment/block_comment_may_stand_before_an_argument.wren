//@ rule: lexical.comment.block
System.print(/* knots */ 12) //> 12
