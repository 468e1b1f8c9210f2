//@ rule: calls.operator.is-overridable, classes.super.unnamed
class Proxy {
  construct new(target) { _target = target }
  is(kind) { super(kind) || _target is kind }
}
var proxy = Proxy.new([])
System.print([proxy is Proxy, proxy is List, proxy is Map]) //> [true, true, false]
