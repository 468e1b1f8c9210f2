//@ rule: grammar.block.statement-body
var weigh = Fn.new {|n|
  var doubled = n * 2
  return doubled + 1
}
System.print(weigh.call(4)) //> 9
