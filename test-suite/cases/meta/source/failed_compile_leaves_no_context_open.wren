//@ rule: meta.source.no-context, meta.eval.compile-error
// The first source stops inside a loop in a method. Each of the others would compile if the compiler were still there.
import "meta" for Meta
var fails = Fn.new {|source| Fiber.new { Meta.eval(source) }.try() != null }
for (source in ["if (false) break", "if (false) this", "if (false) _field", "if (false) super.run()"]) {
  fails.call("{\nclass Part {\nrun() {\nwhile (true) {\n_field = )")
  System.write(fails.call(source) ? "refused " : "accepted ")
}
System.print(fails.call("if (false) 1")) //> refused refused refused refused false
