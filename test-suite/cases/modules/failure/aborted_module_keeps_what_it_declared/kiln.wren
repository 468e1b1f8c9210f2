//@ module
System.print("firing")
var Heat = 20
Heat = 900
Fiber.abort("cracked")
