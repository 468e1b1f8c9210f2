//@ rule: newlines.operator.before-infix-in-brackets
// The newline could stand before the closing parenthesis, so the operator is the fault.
System.print(1
  + 2) //! compile error
