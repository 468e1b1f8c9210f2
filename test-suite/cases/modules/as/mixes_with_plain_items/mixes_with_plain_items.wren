//@ rule: modules.as.renames
// One variable is imported three times.
import "./notes" for Do as Low, Re,
  Do as High, Do
System.print([Low, Re, High, Do]) //> [C, D, C, C]
