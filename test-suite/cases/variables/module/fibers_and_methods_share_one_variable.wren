//@ rule: variables.module.single
var Log = ""
class Clerk {
  static note() { Log = Log + "m" }
}
var worker = Fiber.new {
  Log = Log + "f"
  Fiber.yield()
  Log = Log + "F"
}
worker.call()
Clerk.note()
worker.call()
System.print(Log) //> fmF
