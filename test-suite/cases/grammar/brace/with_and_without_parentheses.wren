//@ rule: grammar.brace.block-argument
class Run {
  static it(fn) { fn.call() }
  static it(n, fn) { fn.call() + n }
}
System.print([Run.it { 1 }, Run.it() { 2 }, Run.it(1) { 2 }]) //> [1, 2, 3]
