//@ rule: lexical.comment.line
var first = 1 // The newline after this comment still ends the statement.
var second = 2// No space is needed.
System.print(first + second) //> 3
