//@ rule: newlines.interpolation.edges
System.print("%(
  "x"
)-%(
  // the second
  "y"
)") //> x-y
