//@ rule: newlines.list.skipped
System.print([1,
  2,

  // the last
  3]) //> [1, 2, 3]
