//@ rule: newlines.statement.separator
if (true) {
  System.print("inside")
} System.print("after") //! compile error
