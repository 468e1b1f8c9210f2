//@ rule: lexical.comment.line, newlines.brackets.before-closing
//
var hold = [ //
  "salt" ///
]
System.print(hold) //> [salt]
