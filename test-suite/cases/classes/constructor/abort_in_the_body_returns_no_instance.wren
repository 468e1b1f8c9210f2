//@ rule: classes.constructor.creates-instance
class Age {
  construct new(years) {
    if (years < 0) Fiber.abort("Negative age.")
  }
}
var age = "unset"
System.print(Fiber.new { age = Age.new(-1) }.try()) //> Negative age.
System.print(age) //> unset
