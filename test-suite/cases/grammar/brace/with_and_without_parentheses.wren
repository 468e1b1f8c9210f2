//@ rule: grammar.brace.block-argument
class Run {
  static it(action) { action.call() }
  static it(n, action) { action.call() + n }
}
System.print([Run.it { 1 }, Run.it() { 2 }, Run.it(1) { 2 }]) //> [1, 2, 3]
