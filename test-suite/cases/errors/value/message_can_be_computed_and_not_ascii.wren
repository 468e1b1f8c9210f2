//@ rule: errors.value.string-message
// The text is built at run time.
var degrees = 451
Fiber.abort("Température: %(degrees)°") //! runtime error: Température: 451°
