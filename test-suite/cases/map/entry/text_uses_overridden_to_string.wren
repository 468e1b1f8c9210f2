//@ rule: map.entry.to-string
class Flag {
  construct new() {}
  static toString { "flags" }
  toString { "a flag" }
}
for (entry in {Flag: Flag.new()}) System.print(entry.toString) //> flags:a flag
