//@ rule: calls.block.last-argument
class Job {
  static run { "getter" }
  static run() { "none" }
  static run(a) { "one" }
  static run(a, b) { "two" }
  static run(a, b, c) { "three" }
}
System.print(Job.run {}) //> one
System.print(Job.run() {}) //> one
System.print(Job.run(1) {}) //> two
System.print(Job.run(1, 2) {}) //> three
