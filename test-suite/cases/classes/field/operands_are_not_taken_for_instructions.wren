//@ rule: classes.field.per-class, control.break.exits, limits.size.compiled-at-run-time
// The numbers of the locals, constants, fields and captured variables run through every value that an opcode may have.
import "meta" for Meta
class Base {
  construct new() { _inherited = -1000 }
}
var each = Fn.new {|line| (1..120).map {|n| line.replace("N", n.toString) + "\n" }.join() }
var source = "{\nclass Derived is Base {\nconstruct new() { super() }\nrun() {\nvar sum = 0\nwhile (true) {\n" +
  each.call("var vN = _fN = N") +
  each.call("sum = sum + (vN = vN) - _fN + Fn.new { vN + _fN }.call()") +
  "Fn.new {\n" + each.call("sum = sum + (vN = vN) - (_fN = _fN)") + "}.call()\n" +
  "break\n}\nreturn sum\n}\n}\nreturn Derived.new().run()\n}"
System.print(Meta.compile(source).call()) //> 14520
