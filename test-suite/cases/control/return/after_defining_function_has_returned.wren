//@ rule: control.return.innermost
var make = Fn.new {
  return Fn.new {
    return "inner"
  }
}
var made = make.call()
System.print(made.call()) //> inner
