//@ rule: classes.field.per-instance
class Link {
  construct new(name) { _name = name }
  name { _name }
  next { _next }
  next=(link) { _next = link }
}
var first = Link.new("first")
first.next = Link.new("second")
first.next.next = first
System.print(first.next.next.next.name) //> second
