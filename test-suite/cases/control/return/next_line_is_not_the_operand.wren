//@ rule: control.return.bare, newlines.statement.return
var split = Fn.new {
  return // A comment does not change that.
    System.print("not evaluated")
}
System.print(split.call()) //> null
