//@ rule: newlines.import.skipped
import "./stores" for Flour,

  // and to season it
  Salt
System.print([Flour, Salt]) //> [flour, salt]
