//@ rule: grammar.error.brackets, errors.compile-line.end-of-file
if (true) {
  System.print("open")
  //! compile error