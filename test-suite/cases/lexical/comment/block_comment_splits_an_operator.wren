//@ rule: lexical.comment.block
System.print(1 <= 2)
System.print(1 </**/= 2) //! compile error
