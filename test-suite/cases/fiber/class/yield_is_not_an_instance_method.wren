//@ rule: object.root.only-listed
// Only the running fiber can be made to yield, through the class.
Fiber.current.yield() //! runtime error: Fiber does not implement 'yield()'.
