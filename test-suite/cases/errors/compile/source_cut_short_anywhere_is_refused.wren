//@ rule: errors.compile.nothing-runs, meta.eval.compile-error, grammar.expression.trailing-comma
// Each cut leaves other constructs open at the end of the source, and so tries another path of error recovery.
import "meta" for Meta
var source = [
  "{", "class Boat is Object {", "construct new(a, b) { _a = super(a) }", "static [x, y]=(z) { __b = -z }",
  "+(o) { o is Num ? this : \"a\%(o.b(\"\\u00e9\\x41\"))c\" }", "name=(v) {", "/* a /* b */ */", "import \"./none\" for A, B",
  "for (i in 0x1f..2.5e3) {", "while (i && !v || i) if (i) break else return {i: [v, 1][0]}",
  "var f = Fn.new {|p, q| p.call(q) { i } }", "}", "}", "}", "}"
].join("\n")
var fails = Fn.new {|text| Fiber.new { Meta.eval(text) }.try() != null }
System.print(fails.call(source)) //> false
System.print((1...source.count).all {|length| fails.call(source[0...length]) }) //> true
