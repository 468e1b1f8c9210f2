//@ rule: fibers.yield.to-caller, fibers.call.resumes
// The value that resumes the inner yield is yielded by the outer one.
var mirror = Fiber.new { Fiber.yield(Fiber.yield("inner")) }
System.print(mirror.call()) //> inner
System.print(mirror.call("bounced")) //> bounced
