//@ rule: grammar.block.no-statement-in-expression-body
Fiber.new { while (true) Fiber.yield() } //! compile error
