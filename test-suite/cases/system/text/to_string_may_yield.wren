//@ rule: system.text.converted-once
class Question {
  static toString { Fiber.yield("which?") }
}
var printer = Fiber.new { System.print(Question) }
System.print(printer.call()) //> which?
printer.call("this one") //> this one
