//@ rule: system.output.order
var echo = Fiber.new {
  for (n in 1..3) Fiber.yield(System.write(n))
}
for (letter in "abc") {
  System.write(letter)
  echo.call()
}
System.print() //> a1b2c3
