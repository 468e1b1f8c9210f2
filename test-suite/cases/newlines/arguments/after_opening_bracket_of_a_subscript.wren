//@ rule: newlines.arguments.skipped
System.print("abc"[

  1]) //> b
