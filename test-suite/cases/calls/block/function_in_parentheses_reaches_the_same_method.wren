//@ rule: calls.block.ordinary-function
class Twice {
  static from(start, action) { action.call(action.call(start)) }
}
var triple = Fn.new {|n| n * 3 }
System.print(Twice.from(1, triple)) //> 9
System.print(Twice.from(1) {|n| n * 3 }) //> 9
