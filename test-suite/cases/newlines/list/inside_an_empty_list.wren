//@ rule: newlines.list.skipped
System.print([

  // nothing yet
].isEmpty) //> true
