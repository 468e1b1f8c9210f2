//@ rule: string.repeat.count
var width = 7
System.print("=" * (width / 2).floor) //> ===
"=" * (width / 2) //! runtime error: Count must be a non-negative integer.
