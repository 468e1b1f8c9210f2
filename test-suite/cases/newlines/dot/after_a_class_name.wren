//@ rule: newlines.dot.leading
System
  .print("hailed") //> hailed
