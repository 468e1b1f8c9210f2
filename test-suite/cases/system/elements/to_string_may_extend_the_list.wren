//@ rule: system.elements.protocol
var Queue = []
class Recruiter {
  static toString { Queue.add("b") && "a" }
}
Queue.add(Recruiter)
System.printAll(Queue) //> ab
