//@ rule: newlines.operator.after-prefix
System.print(!

  !
  null) //> false
