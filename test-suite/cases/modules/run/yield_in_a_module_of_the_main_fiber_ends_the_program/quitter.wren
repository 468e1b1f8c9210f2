//@ module
System.print("leaving")
Fiber.yield()
System.print("module again")
