//@ rule: calls.block.ends-call
class Run {
  static now(action) { action.call() }
}
System.print(Run.now { 4 } * Run.now { 5 }) //> 20
System.print(Run.now { ["a", "b"] }[1]) //> b
System.print(Run.now { false } ? "yes" : "no") //> no
