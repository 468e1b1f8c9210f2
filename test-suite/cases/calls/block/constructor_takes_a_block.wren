//@ rule: calls.block.last-argument
class Rule {
  construct new(name, test) {
    _name = name
    _test = test
  }
  check(value) { "%(_name): %(_test.call(value))" }
}
var even = Rule.new("even") {|n| n % 2 == 0 }
System.print(even.check(3)) //> even: false
