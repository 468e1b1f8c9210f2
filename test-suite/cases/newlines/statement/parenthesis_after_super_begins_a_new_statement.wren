//@ rule: newlines.statement.ends-when-complete, classes.super.unnamed
class Hull {
  size { "getter" }
  size(n) { "method" }
}
class Barge is Hull {
  construct new() {}
  size {
    var got = super
    (1)
    return got
  }
}
System.print(Barge.new().size) //> getter
