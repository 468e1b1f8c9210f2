//@ rule: classes.super.named
class Runner {
  run(times, action) { action.call(times) }
}
class Coach is Runner {
  construct new() {}
  run(times, action) { "overridden" }
  train() { super.run(3) {|n| "%(n) laps" } }
}
System.print(Coach.new().train()) //> 3 laps
