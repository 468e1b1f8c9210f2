//@ rule: calls.operator.is-overridable
class Proxy {
  construct new(target) { _target = target }
  is(kind) { _target is kind }
}
var proxy = Proxy.new([1])
System.print([proxy is List, proxy is Sequence, proxy is Proxy]) //> [true, true, false]
System.print(proxy.type) //> Proxy
