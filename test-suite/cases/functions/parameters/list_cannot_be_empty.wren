//@ rule: grammar.brace.block-parameters
Fn.new {| | //! compile error
  System.print("no parameters")
}
