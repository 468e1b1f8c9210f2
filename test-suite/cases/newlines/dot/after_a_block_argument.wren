//@ rule: newlines.dot.leading
var sum = (1..3).map {|n|
  return n * n
}
  .reduce {|a, b| a + b }
  .toString
System.print(sum) //> 14
