//@ rule: newlines.block.expression-body
var one = Fn.new { 1 //! compile error
}
