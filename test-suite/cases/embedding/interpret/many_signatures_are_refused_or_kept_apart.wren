//@ rule: embedding.interpret.many-signatures, meta.compile.failure
//@ slow
// With numbers of 16 bits, a late signature would share its number with an early one. The names differ in length, so
// that an implementation which searches them in turn can pass over most at a glance.
import "meta" for Meta
var pads = (0...50).map {|length| "m" + "x" * length }.toList
var name = Fn.new {|n| "%(pads[n % 50])%(n)" }
var accepts = Fn.new {|source|
  var compiled
  Fiber.new { compiled = Meta.compile(source) }.try()
  return compiled
}
var calls = Fn.new {|receiver, range| range.map {|n| "%(receiver).%(name.call(n))\n" }.join() }
var early = accepts.call("return [\n" + (0...1000).map {|n| "Fn.new {|it| it.%(name.call(n)) },\n" }.join() + "]").call()
var batch = 2
while (batch < 132 && accepts.call(calls.call("null", batch * 500...(batch + 1) * 500))) batch = batch + 1

var late = accepts.call("class Late {\n  static fresh { \"fresh\" }\n}\nreturn Late")
var target = late == null ? null : late.call()
System.print(early.count {|send| Fiber.new { send.call(target) }.try() == "fresh" }) //> 0
