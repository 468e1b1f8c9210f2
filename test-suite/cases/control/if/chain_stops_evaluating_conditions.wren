//@ rule: control.if.chain
var test = Fn.new {|name, result|
  System.print(name)
  return result
}
if (test.call("one", false)) {} else if (test.call("two", true)) {} else if (test.call("three", true)) {}
//> one
//> two
