//@ rule: limits.size.unlimited, limits.size.compiled-at-run-time
import "meta" for Meta
var text = Meta.compile("return \"" + ("0123456789" * 100) * 70 + "!\"").call()
System.print([text.bytes.count, text[-2..-1]]) //> [70001, 9!]
