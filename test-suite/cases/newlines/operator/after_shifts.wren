//@ rule: newlines.operator.after-infix
System.print(3 <<
  4 >>
  1) //> 24
