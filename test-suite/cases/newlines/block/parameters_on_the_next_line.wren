//@ rule: newlines.block.before-parameters
var echo = Fn.new {
  |word| word //! compile error
}
