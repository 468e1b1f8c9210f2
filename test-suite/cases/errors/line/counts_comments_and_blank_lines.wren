//@ rule: lexical.lines.counting

/* One
   /* two */
   three */

// Four.
Fiber.abort("Here.") /* trailing */ //! runtime error: Here.
