//@ rule: errors.value.string-message
// None of these characters is special.
Fiber.abort("100\% of $ and @ \%s {}") //! runtime error: 100% of $ and @ %s {}
