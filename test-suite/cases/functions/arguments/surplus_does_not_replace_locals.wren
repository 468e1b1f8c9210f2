//@ rule: functions.arguments.surplus-and-locals
// C Wren fails this test: it prints the surplus argument in place of the local.
var price = Fn.new {|net|
  var tax = 2
  return [net, tax]
}
System.print(price.call(10, "spare")) //> [10, 2]
