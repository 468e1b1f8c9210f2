//@ rule: lexical.comment.block
System.print(1 /**/ + 1) //> 2
System.print(2 /***/ + 1) //> 3
System.print(3 /** a * b / c **/ + 1) //> 4
