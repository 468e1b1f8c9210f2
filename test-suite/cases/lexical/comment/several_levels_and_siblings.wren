//@ rule: lexical.comment.nesting
/* one /* two /* three */ two */ one /* two
again */ one */
System.print("outside") //> outside
/*/*/**/*/*/
System.print("outside".count) //> 7
