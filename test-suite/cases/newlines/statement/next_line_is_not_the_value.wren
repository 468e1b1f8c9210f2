//@ rule: newlines.statement.return
var fetch = Fn.new {
  return
    System.print("never")
}
System.print(fetch.call()) //> null
