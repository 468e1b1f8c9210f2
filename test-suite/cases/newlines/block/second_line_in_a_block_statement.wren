//@ rule: newlines.block.expression-body
if (true) { System.print("first") //! compile error
  System.print("second")
}
