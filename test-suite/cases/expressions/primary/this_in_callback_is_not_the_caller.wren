//@ rule: classes.this.in-function
class Runner {
  static run(fn) { fn.call() }
}
class Owner {
  static start() { Runner.run { this } }
}
System.print(Owner.start()) //> Owner
