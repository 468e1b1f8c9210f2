//@ module
Fiber.abort("Disk full.")
