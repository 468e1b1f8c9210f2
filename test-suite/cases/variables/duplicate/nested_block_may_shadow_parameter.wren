//@ rule: variables.duplicate.parameter
Fn.new {|size|
  {
    var size = size * 2
    System.print(size) //> 8
  }
  System.print(size) //> 4
}.call(4)
