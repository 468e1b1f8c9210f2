//@ rule: newlines.block.expression-body
var area = Fn.new {|w, h| w *
  h }
System.print(area.call(3, 5)) //> 15
