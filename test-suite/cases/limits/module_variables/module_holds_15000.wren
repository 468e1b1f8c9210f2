//@ rule: limits.module-variables.accepted, limits.size.compiled-at-run-time
// Slow. The names vary in length because that makes C Wren quicker at telling them apart.
import "meta" for Meta
var name = Fn.new {|n| "v%(n)" + "x" * (n % 50) }
for (batch in 0...75) {
  Meta.eval((batch * 200...(batch + 1) * 200).map {|n| "var %(name.call(n)) = \"%(n)\"" }.join("\n"))
}
var some = [0, 256, 8192, 14999].map(name).join(", ")
System.print(Meta.compile("return [%(some)]").call()) //> [0, 256, 8192, 14999]
