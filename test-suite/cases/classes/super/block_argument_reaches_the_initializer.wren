//@ rule: classes.super.initializer
class Job {
  construct new(work) { System.print(work.call()) }
}
class Chore is Job {
  construct new() {
    super { "sweep" } //> sweep
  }
}
Chore.new()
