//@ rule: newlines.dot.after
System.print("keel".
  count) //> 4
System.print([7, 8].
  count) //> 2
