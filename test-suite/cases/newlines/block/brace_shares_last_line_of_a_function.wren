//@ rule: newlines.block.statement-body
var run = Fn.new {
  var pace = 1
  pace = 2 } //! compile error
