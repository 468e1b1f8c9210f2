//@ rule: modules.run.same-fiber
// The value goes to the caller of the importing fiber.
var loader = Fiber.new {
  import "./prompt" for Answer
  return "bound %(Answer)"
}
System.print(loader.call()) //> question
System.print(loader.call(42)) //> bound 42
