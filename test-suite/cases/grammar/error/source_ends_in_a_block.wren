//@ rule: grammar.error.brackets
if (true) {
  System.print("open")
  //! compile error