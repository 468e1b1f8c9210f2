//@ rule: newlines.interpolation.edges, newlines.brackets.before-closing
System.print("%(
  "x"
)-%(
  // the second
  "y"
)") //> x-y
