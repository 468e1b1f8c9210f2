//@ rule: classes.this.in-function
class Runner {
  static run(action) { action.call() }
}
class Owner {
  static start() { Runner.run { this } }
}
System.print(Owner.start()) //> Owner
