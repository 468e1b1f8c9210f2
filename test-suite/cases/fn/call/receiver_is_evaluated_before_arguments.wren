//@ rule: expressions.order.call
var choose = Fn.new {
  System.write("receiver ")
  return Fn.new {|a, b| System.print("body") }
}
choose.call().call(System.write("a "), System.write("b ")) //> receiver a b body
