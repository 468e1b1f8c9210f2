//@ rule: limits.jumps.accepted, limits.size.compiled-at-run-time
import "meta" for Meta
var up = ("n = n + 1\n" * 40) * 100
var down = ("n = n - 1\n" * 40) * 100
var run = Meta.compile("return Fn.new {|n|\nif (n > 0) {\n%(up)} else {\n%(down)}\nreturn n\n}").call()
System.print([run.call(1), run.call(0)]) //> [4001, -4000]
