//@ rule: fiber.abort.raises
// Stress tries each of its forms around this test, to tell a form's own failure from those of other tests.
Fiber.abort("Stop.") //! runtime error: Stop.
