//@ rule: object.root.only-listed
// There is no empty fiber.
Fiber.new() //! runtime error: Fiber metaclass does not implement 'new()'.
