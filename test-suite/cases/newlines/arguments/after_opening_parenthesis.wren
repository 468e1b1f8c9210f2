//@ rule: newlines.arguments.skipped
System.print(

  "signal") //> signal
