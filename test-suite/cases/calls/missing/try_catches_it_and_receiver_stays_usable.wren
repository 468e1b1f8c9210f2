//@ rule: calls.missing.at-call-time
var list = [1]
var attempt = Fiber.new {
  list.push(2)
  System.print("never")
}
System.print(attempt.try().type) //> String
list.add(2)
System.print(list) //> [1, 2]
