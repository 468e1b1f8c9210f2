//@ rule: newlines.block.before-parameters
Fn.new {
  |a| a //! compile error
}
