//@ rule: string.iterate.protocol
var text = "é⚓z"
var reader = Fiber.new {
  for (character in text) Fiber.yield(character)
}
System.print(reader.call()) //> é
System.print(text.count) //> 3
System.print(reader.call() + reader.call()) //> ⚓z
