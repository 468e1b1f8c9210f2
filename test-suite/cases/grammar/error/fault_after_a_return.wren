//@ rule: grammar.error.refuses-module
Fn.new {
  return 1
  ] //! compile error
}
