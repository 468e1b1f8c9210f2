//@ rule: list.index-of.result, list.match.ignores-override
class Wildcard {
  construct new() {}
  ==(other) { true }
}
var list = [Wildcard.new(), 1]
System.print(list.contains(Wildcard.new())) //> true
System.print(list.indexOf(Wildcard.new())) //> -1
System.print(list.indexOf(1)) //> 1
