Fiber.abort("No.") //! runtime error: No.
