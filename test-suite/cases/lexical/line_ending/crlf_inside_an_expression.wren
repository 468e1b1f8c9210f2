//@ rule: lexical.line-ending.crlf, newlines.brackets.before-closing
// Every line of this file ends with CR LF.
var loads = [
  1 +
    2,
  4
]
System.print(loads) //> [3, 4]
