//@ rule: variables.lookup.undefined, meta.compile.failure
import "meta" for Meta

var names = [
  "arguments", "console", "constructor", "eval", "globalThis", "len", "nil",
  "print", "process", "require", "self", "toString", "undefined", "valueOf",
  "Infinity", "Math", "NaN", "None", "True"
]
for (name in names) {
  if (Meta.compile(name) != null) System.print(name)
}
System.print(Meta.compile("names") != null) //> true
