//@ rule: sequence.all.result
System.print([].all {|item| false }) //> true
System.print((4..5).skip(2).all {|item| null }) //> true
System.print({}.all {|item| Fiber.abort("unreachable") }) //> true
