//@ rule: newlines.interpolation.edges
System.print("a%(

  1)b") //> a1b
