//@ rule: errors.try.catches
//@ silent
// The program ends successfully although a fiber was aborted.
Fiber.new { Fiber.abort("handled") }.try()
