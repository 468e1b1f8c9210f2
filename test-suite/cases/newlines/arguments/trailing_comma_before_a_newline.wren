//@ rule: newlines.arguments.not-a-separator
System.print(
  "only",
) //! compile error
