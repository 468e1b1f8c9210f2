//@ module
System.print("fuse starts")
var Power = Fiber.abort("Fuse blown.")
System.print("fuse ends")
