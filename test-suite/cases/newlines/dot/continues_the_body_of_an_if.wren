//@ rule: newlines.dot.leading
var queue = [1]
if (false) queue
  .clear()
System.print(queue) //> [1]
