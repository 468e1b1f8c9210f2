//@ rule: grammar.brace.empty-bars
Fn.new {| | //! compile error
  System.print("no parameters")
}
