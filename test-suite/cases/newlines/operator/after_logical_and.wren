//@ rule: newlines.operator.after-infix
var Say = Fn.new {|text| System.print(text) }
var last = true &&

  "second"
System.print(last) //> second
false &&
  Say.call("never")
