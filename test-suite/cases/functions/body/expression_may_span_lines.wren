//@ rule: newlines.block.expression-body
var corners = Fn.new {|size| [
  0,
  size +
    1
] }
System.print(corners.call(4)) //> [0, 5]
