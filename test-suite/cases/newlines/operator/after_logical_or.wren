//@ rule: newlines.operator.after-infix
var Say = Fn.new {|text| System.print(text) }
var first = null ||

  "fallback"
System.print(first) //> fallback
true ||
  Say.call("never")
