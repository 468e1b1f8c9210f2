//@ rule: calls.block.ends-call
var total = [1, 2].map {|n|
  var square = n * n
  return square + 1
}.reduce {|a, b| a + b }
System.print(total) //> 7
