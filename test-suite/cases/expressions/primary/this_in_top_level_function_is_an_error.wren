//@ rule: expressions.primary.this-outside-method
var who = Fn.new {
  return this //! compile error
}
