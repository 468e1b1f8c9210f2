//@ rule: lexical.interpolation.form, grammar.block.statement-body
// Newlines in a block inside the interpolation separate statements as usual.
System.print("got %(Fn.new {
  var n = 20
  return n + 1
}.call())") //> got 21
