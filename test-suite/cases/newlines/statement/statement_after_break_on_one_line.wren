//@ rule: newlines.statement.separator
while (true) {
  break System.print("after") //! compile error
}
