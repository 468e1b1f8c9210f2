//@ rule: lexical.string.multiline
var sign = "no
  wake"
System.print(sign)
//> no
//>   wake
