//@ module
Fiber.abort(["code", 13])
