//@ rule: variables.shadow.core
// `Fn.new` is not syntax: it goes to whatever the name Fn means.
class Spy {
  static new(block) { "intercepted " + block.call() }
}
{
  var Fn = Spy
  System.print(Fn.new { "block" }) //> intercepted block
}
