//@ rule: lexical.comment.line
//
var hold = [ //
  "salt" ///
]
System.print(hold) //> [salt]
