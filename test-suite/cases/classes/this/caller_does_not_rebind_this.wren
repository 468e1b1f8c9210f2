//@ rule: classes.this.in-function
class Host {
  construct new() {}
  run(action) { action.call() }
}
class Guest {
  construct new() {}
  visit(host) { host.run { this.type } }
}
System.print(Guest.new().visit(Host.new())) //> Guest
