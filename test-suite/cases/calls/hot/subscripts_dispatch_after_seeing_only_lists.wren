//@ rule: calls.subscript.getter, calls.subscript.setter
class Echo {
  construct new() {}
  [key] { "get %(key)" }
  [key]=(value) { "set %(key) %(value)" }
}
var get = Fn.new {|subject, key| subject[key] }
var set = Fn.new {|subject, key| subject[key] = 7 }
var list = [1, 2, 3]
for (i in 1..20000) set.call(list, get.call(list, 0) % 2)
System.print([get.call(list, -1), get.call(list, 1..2), get.call("abc", 1), get.call({1: 5}, 1)]) //> [3, [7, 3], b, 5]
System.print([get.call(Echo.new(), 1), set.call(Echo.new(), 1)]) //> [get 1, set 1 7]
