//@ rule: fiber.try.like-call
// The error that follows is caught by the second try.
var fiber = Fiber.new { Fiber.abort("rejected " + Fiber.yield("ready")) }
System.print(fiber.try("dropped")) //> ready
System.print(fiber.try("parcel")) //> rejected parcel
