//@ rule: newlines.dot.leading
// Every line of this file ends with CR LF.
var kept = (1..5).skip(3)
  .toList
System.print(kept) //> [4, 5]
