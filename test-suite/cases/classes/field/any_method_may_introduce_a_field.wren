//@ rule: classes.field.per-instance
class Slate {
  construct new() {}
  read { _words }
  write(words) { _words = words }
}
var slate = Slate.new()
slate.write("sums")
System.print(slate.read) //> sums
